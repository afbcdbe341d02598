package dev.regop.jit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Named.named;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.regop.ir.text.Input;
import dev.regop.search.Declined;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.FieldSource;

class PartitionTest {
    /** HotSpot's HugeMethodLimit, which a product build does not show. */
    private static final int HUGE_METHOD = 8000;

    /** Each needs several methods, and its text makes the search go back into one that has returned. */
    static final List<Arguments> LARGE = List.of(
            arguments(named("a sequence", "[a-c]+x?".repeat(150) + "c!"), "abx".repeat(149) + "abc!"),
            arguments(named("a branch", "(?:" + choices(400) + ")9!"), "w399-19!"),
            arguments(named("a loop", "(?:" + choices(300) + ")+2!"), "w7-1w250-1w299-12!"),
            arguments(named("groups", "(a|ab)".repeat(200) + "!"), "a".repeat(199) + "ab!"),
            arguments(named("lookaround", "(?=\\w)(?<!x)\\w\\b ?".repeat(100)), "a ".repeat(100)));

    private static String choices(int count) {
        return IntStream.range(0, count).mapToObj(i -> "w" + i + "-\\d+").collect(Collectors.joining("|"));
    }

    @ParameterizedTest
    @FieldSource("LARGE")
    void everyMethodIsSmallEnoughToBeCompiled(String regex) {
        for (Input input : Input.values()) {
            Map<String, Integer> sizes = MethodSizes.of(Jobs.classFile(Jobs.job(Jobs.java(regex), input, true)));
            assertTrue(sizes.values().stream().mapToInt(size -> size).sum() > HUGE_METHOD, "One method would do");
            assertTrue(Collections.max(sizes.values()) < HUGE_METHOD, input + ": " + sizes);
        }
    }

    @ParameterizedTest
    @FieldSource("LARGE")
    void aSearchBacktracksAcrossMethods(String regex, String text) throws Declined {
        Matcher jdk = Pattern.compile(regex).matcher(text);
        assertTrue(jdk.find());
        String expected = IntStream.rangeClosed(0, jdk.groupCount())
                .mapToObj(group -> Jobs.span(jdk.start(group), jdk.end(group)))
                .collect(Collectors.joining(" "));
        for (Input input : Input.values()) {
            assertEquals(expected, Jobs.find(Jobs.job(Jobs.java(regex), input, false), text), "" + input);
        }
    }

    /** HotSpot stops inlining into a method long before it refuses to compile it. */
    @Test
    void noMethodHasMoreThanAHundredReads() throws Declined {
        String regex = "[a-c]\\d".repeat(200);
        String listing = Jobs.listing(Jobs.job(Jobs.java(regex), Input.STRING, false), regex);
        List<Long> reads = Pattern.compile("\n\n")
                .splitAsStream(listing)
                .map(method -> method.lines()
                        .filter(line -> line.contains("String.charAt"))
                        .count())
                .toList();
        assertTrue(reads.stream().mapToLong(count -> count).sum() >= 400, "" + reads);
        assertTrue(Collections.max(reads) <= 100, "" + reads);
    }

    @Test
    void anEverydayPatternIsOneMethod() {
        Job job = Jobs.job(Jobs.java("(\\w+)@(\\w+)\\.(?:com|org)"), Input.STRING, false);
        assertEquals(
                Set.of("searchAll", "<init>", "<clinit>"),
                MethodSizes.of(Jobs.classFile(job)).keySet());
    }
}
