package dev.regop.conformance.safety;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.Internals;
import dev.regop.Pattern;
import dev.regop.Tier;
import dev.regop.conformance.agreement.Setup;
import dev.regop.conformance.generate.Dice;
import dev.regop.conformance.model.CountingText;
import dev.regop.conformance.model.Groups;
import dev.regop.conformance.model.Input;
import dev.regop.conformance.model.Regex;
import dev.regop.ir.Mode;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Sixteen threads share a pattern while its engine changes under them. Each has a subject of its own. */
class SharedPatternsTest {
    private static final int THREADS = 16;

    @Test
    void throughPromotion() throws Exception {
        Regex regex = new Regex("(\\w+)=(?:(\\d+)|\"([^\"]*)\");");
        for (int round = 0; round < 10; round++) {
            Pattern pattern = regex.compile(Tier.AUTO);
            assertFalse(Internals.engine(pattern).usesGeneratedCode(Mode.FIND, ""));
            for (int turn = 0; !Internals.engine(pattern).usesGeneratedCode(Mode.FIND, ""); turn++) {
                assertTrue(turn < 1000, "The pattern never got code");
                share(regex, pattern, 40, dice -> words(dice, 300, "key=12;", "k=\"a;b\";", "x=y;", " "));
            }
        }
    }

    @Test
    void throughHandOver() throws Exception {
        // Both re-read each long run from every start. Lookahead keeps the second from the DFA.
        for (String text : List.of("(a|b)[ab]*(c)", "(?=([ab]*))[ab]+?(c)")) {
            for (Tier tier : Tier.values()) {
                Regex regex = new Regex(text);
                share(regex, regex.compile(tier), 5, dice -> words(dice, 1_000, "a", "b") + "!abc".repeat(3));
            }
        }
    }

    @Test
    void throughDfaCacheResets() throws Exception {
        // The DFA has a state for each of the 2^18 ways in which the last chars can fall.
        Regex regex = new Regex("(a)[ab]{17}(c)");
        share(
                regex,
                Setup.LINEAR.compile(regex),
                2,
                dice -> dice.join(20, 20, "c", () -> words(dice, 3_000, "a", "b")));
    }

    private static String words(Dice dice, int count, String... choices) {
        List<String> list = List.of(choices);
        return dice.join(count, count, "", () -> dice.oneOf(list));
    }

    private static void share(Regex regex, Pattern pattern, int searches, Function<Dice, String> subjects)
            throws Exception {
        CyclicBarrier start = new CyclicBarrier(THREADS);
        List<Callable<Void>> tasks = IntStream.range(0, THREADS)
                .<Callable<Void>>mapToObj(thread -> {
                    Input input = Input.whole(subjects.apply(new Dice(new SplittableRandom(thread))), Mode.FIND);
                    List<Groups> expected = input.answer(regex.compileWithJdk(), input.text());
                    assertFalse(expected.isEmpty());
                    CharSequence view = thread % 4 == 0 ? new CountingText(input.text()) : input.text();
                    return () -> {
                        start.await();
                        for (int i = 0; i < searches; i++) {
                            assertEquals(expected, input.answer(pattern, view));
                        }
                        return null;
                    };
                })
                .toList();
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        try {
            for (Future<Void> result : pool.invokeAll(tasks)) {
                result.get();
            }
        } finally {
            pool.shutdown();
        }
    }
}
