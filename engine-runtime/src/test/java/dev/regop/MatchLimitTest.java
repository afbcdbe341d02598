package dev.regop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.MatchLimitException.Limit;
import dev.regop.ir.Mode;
import dev.regop.search.scratch.SearchLimits;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MatchLimitTest {
    /** Takes exponential time on {@link #HOSTILE}, since the back-reference rules out the linear engines. */
    static final String BLOW_UP = "^(a+)+\\1b";

    static final String HOSTILE = "a".repeat(60) + "secret b";

    @ParameterizedTest
    @EnumSource
    void aTimeoutStopsASearch(Tier tier) {
        assertStops(Limit.TIMEOUT, Pattern.builder(BLOW_UP).tier(tier).timeout(Duration.ofMillis(200)));
    }

    @ParameterizedTest
    @EnumSource
    void aStepLimitStopsASearch(Tier tier) {
        assertStops(Limit.STEPS, Pattern.builder(BLOW_UP).tier(tier).stepLimit(10_000));
    }

    @ParameterizedTest
    @EnumSource
    void anInterruptStopsASearchAndStaysSet(Tier tier) {
        Matcher matcher = Pattern.builder(BLOW_UP)
                .tier(tier)
                .interruptible(true)
                .compile()
                .matcher(HOSTILE);
        Thread.currentThread().interrupt();
        try {
            assertEquals(
                    Limit.INTERRUPT,
                    assertThrows(MatchLimitException.class, matcher::find).limit());
        } finally {
            assertTrue(Thread.interrupted());
        }
    }

    @Test
    void oneLimitCoversAWholeReplacementOrSplit() {
        String regex = "(a+)+\\1b|;";
        String unit = "aaaaaaaa;";
        long steps = Pattern.compile(regex).engine().countSteps(Mode.FIND, unit);
        Pattern pattern = Pattern.builder(regex).stepLimit(100 * steps).compile();
        String text = unit.repeat(2000);
        assertEquals(2000, pattern.matcher(text).results().count());
        assertThrows(MatchLimitException.class, () -> pattern.matcher(text).replaceAll(""));
        assertThrows(MatchLimitException.class, () -> pattern.matcher(text).replaceAll(match -> ""));
        assertThrows(MatchLimitException.class, () -> pattern.split(text));
        assertEquals("aaaaaaaa", pattern.matcher(unit).replaceAll(""));
    }

    @ParameterizedTest
    @EnumSource
    void aLongScanUnderALimitDoesNotEndAReplacementOrSplit(Tier tier) {
        Pattern pattern = Pattern.builder("x").tier(tier).stepLimit(1L << 40).compile();
        String gap = "a".repeat(2_000_000);
        assertEquals(gap.length(), pattern.matcher(gap + "x").replaceAll("").length());
        assertEquals(2, pattern.split(gap + "x" + gap).length);
    }

    @Test
    void limitsMustBePositiveAndMayBeEndless() {
        Pattern.Builder builder = Pattern.builder("a");
        assertThrows(IllegalArgumentException.class, () -> builder.timeout(Duration.ZERO));
        assertThrows(IllegalArgumentException.class, () -> builder.timeout(Duration.ofNanos(-1)));
        assertThrows(IllegalArgumentException.class, () -> builder.stepLimit(0));
        builder.timeout(ChronoUnit.FOREVER.getDuration()).stepLimit(Long.MAX_VALUE);
        assertTrue(builder.compile().matcher("a").matches());
    }

    @ParameterizedTest
    @EnumSource
    void everyCauseIsALimitOfTheSameName(SearchLimits.Cause cause) {
        MatchLimitException exception = (MatchLimitException) MatchLimitException.of(cause, "why");
        assertEquals(cause.name(), exception.limit().name());
    }

    private static void assertStops(Limit limit, Pattern.Builder builder) {
        Matcher matcher = builder.compile().matcher(HOSTILE);
        MatchLimitException stop = assertThrows(MatchLimitException.class, matcher::find);
        assertEquals(limit, stop.limit());
        assertFalse(stop.getMessage().contains("secret") || matcher.hasMatch());
        assertTrue(matcher.reset("aab").find());
    }

    @Test
    void everyCauseHasALimitOfItsName() {
        for (SearchLimits.Cause cause : SearchLimits.Cause.values()) {
            MatchLimitException stop = (MatchLimitException) MatchLimitException.of(cause, "");
            assertEquals(cause.name(), stop.limit().name());
        }
    }
}
