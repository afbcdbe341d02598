package dev.regop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.runtime.plan.Decision;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A hot plan changes when its traffic does, and only then. */
@SuppressWarnings("ReferenceEquality") // a new plan is told by its identity
class FollowingTrafficTest {
    private static final String PAIR = "(\\w+)=(\\d+)";
    private static final String LONG_TEXT = "plain words ".repeat(100_000) + "key=1";

    /** Hot searches are sampled at random. This many units are hundreds of times what a review waits for. */
    private static final long PATIENCE = 5_000_000_000L;

    /** New code is on trial by the clock, and a quick scan uses those units up before that ends. */
    private static final long TRIAL_NANOS = 10_000_000_000L;

    @Test
    void aPatternThatGotHotOnShortLinesScansALongTextAsAFreshOneDoes() {
        Pattern fresh = Pattern.builder(PAIR).compile();
        runUntil(fresh, LONG_TEXT, "engine: generated code");
        Pattern used = Pattern.builder(PAIR).compile();
        runUntil(used, "key=1", "matches have lain close together");
        assertNotEquals(fresh.inspect().plan(), used.inspect().plan());
        runUntil(used, LONG_TEXT, "start: find");
        assertEquals(fresh.inspect().plan(), used.inspect().plan());
    }

    @Test
    void theWayBackIsTakenToo() {
        Pattern pattern = Pattern.builder(PAIR).compile();
        runUntil(pattern, LONG_TEXT, "engine: generated code");
        runUntil(pattern, "key=1", "matches have lain close together");
    }

    @Test
    void codeFollowsTheKindOfString() {
        Pattern pattern = Pattern.builder(PAIR).compile();
        runUntil(pattern, LONG_TEXT, "for Latin-1 strings");
        runUntil(pattern, "\u0416 " + LONG_TEXT, "for strings beyond Latin-1");
    }

    @Test
    void theDfaGoesFirstOnlyWhileSearchesReread() {
        Pattern pattern = Pattern.builder("(?:a|aa)+(?:--)?[bc]").compile();
        String harmless = "a-------".repeat(100_000) + "ab";
        runUntil(pattern, harmless, "engine: generated code");
        runUntil(pattern, "a".repeat(100) + "-b ab", "engine: lazy DFA");
        runUntil(pattern, harmless, "engine: generated code");
    }

    @Test
    void theDfaGoesFirstWhereSearchesTakeManyStepsToFindLittle() {
        Pattern pattern = Pattern.builder("(?:[a-m]+ ?|[g-z]{2} ?){3}[0-9!]").compile();
        runUntil(pattern, "ab kl st my we uz ".repeat(20) + "ab cd ef!", "many steps to find little");
    }

    @Test
    void codeIsNotJudgedByWhatAnInterpreterRereads() {
        Pattern pattern = Pattern.builder(".*.*=.*").compile();
        runUntil(pattern, "x=" + "x".repeat(10_000), "engine: generated code");
    }

    @Test
    void steadyTrafficKeepsItsPlan() {
        Pattern pattern = Pattern.builder(PAIR).compile();
        runUntil(pattern, LONG_TEXT, "engine: generated code");
        Decision first = decision(pattern);
        for (int i = 0; i < 300; i++) {
            assertTrue(pattern.matcher(LONG_TEXT).find());
        }
        assertSame(first, decision(pattern));
    }

    @Test
    void trafficThatKeepsChangingCostsFewPlans() {
        Pattern pattern = Pattern.builder(PAIR).compile();
        Set<Decision> plans = Collections.newSetFromMap(new IdentityHashMap<>());
        // Each phase is a little more than the work that pays for the first review.
        for (int phase = 0; phase < 60; phase++) {
            for (int i = 0; i < (phase % 2 == 0 ? 300_000 : 16); i++) {
                assertTrue(pattern.matcher(phase % 2 == 0 ? "key=1" : LONG_TEXT).find());
            }
            plans.add(decision(pattern));
        }
        assertTrue(plans.size() <= 8, plans.size() + " plans");
    }

    private static Decision decision(Pattern pattern) {
        return pattern.engine().decision();
    }

    private static void runUntil(Pattern pattern, String text, String step) {
        Decision seen = null;
        long began = System.nanoTime();
        for (long work = 0; work < PATIENCE || System.nanoTime() - began < TRIAL_NANOS; work += 100 + text.length()) {
            assertTrue(pattern.matcher(text).find());
            Warming.awaitPlans();
            if (decision(pattern) != seen && pattern.explain().contains(step)) {
                return;
            }
            seen = decision(pattern);
        }
        throw new AssertionError("The plan never had " + step + ":\n" + pattern.explain());
    }
}
