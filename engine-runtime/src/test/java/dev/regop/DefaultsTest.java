package dev.regop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.runtime.plan.Options;
import dev.regop.runtime.plan.Options.Promotion;
import dev.regop.search.scratch.SearchLimits;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DefaultsTest {
    private static final Map<String, String> ALL_SET = Map.of(
            "regop.tier", "Compiled", "regop.timeout", " 50", "regop.stepLimit", "7", "regop.interruptible", "true");

    @Test
    void withoutPropertiesThereAreNoLimits() {
        Options options = read(Map.of());
        assertEquals(Promotion.WHEN_HOT, options.promotion());
        assertFalse(options.limits().any());
    }

    @Test
    void propertiesSetEachOption() {
        Options options = read(ALL_SET);
        assertEquals(Promotion.AT_FIRST_USE, options.promotion());
        assertEquals(new SearchLimits(50_000_000, 7, true, options.limits().failure()), options.limits());
    }

    @Test
    void theBackgroundThreadCanBeSwitchedOffForEveryPattern() {
        assertTrue(read(ALL_SET).usesBackground());
        Options off = read(Map.of("regop.background", "false", "regop.timeout", "5"));
        assertFalse(off.usesBackground());
        assertFalse(Pattern.builder("").tier(Tier.AUTO).settings().over(off).usesBackground());
    }

    @Test
    void aBuilderOverridesOnlyWhatItSets() {
        Options defaults = read(ALL_SET);
        Pattern.Builder builder = Pattern.builder("").tier(Tier.INTERPRETED);
        assertEquals(Promotion.NEVER, builder.settings().over(defaults).promotion());
        assertEquals(defaults.limits(), builder.settings().over(defaults).limits());
        builder.timeout(ChronoUnit.FOREVER.getDuration())
                .stepLimit(Long.MAX_VALUE)
                .interruptible(false);
        assertFalse(builder.settings().over(defaults).limits().any());
    }

    @ParameterizedTest
    @CsvSource({
        "regop.tier, fast",
        "regop.timeout, 50ms",
        "regop.timeout, 0",
        "regop.stepLimit, -1",
        "regop.stepLimit, ''",
        "regop.interruptible, yes",
        "regop.background, off",
        "regop.memory, 0",
        "regop.memory, 64mb",
        "regop.memory, 99999999999g"
    })
    void aBadValueIsNamed(String key, String value) {
        String message = assertThrows(IllegalArgumentException.class, () -> read(Map.of(key, value)))
                .getMessage();
        assertTrue(message.contains(key + " must be ") && message.endsWith("not \"" + value + "\""), message);
    }

    private static Options read(Map<String, String> values) {
        Properties properties = new Properties();
        properties.putAll(values);
        return Defaults.read(properties);
    }
}
