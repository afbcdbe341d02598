package dev.regop.conformance.jdk;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.Tier;
import dev.regop.conformance.jdk.Lockstep.Results;
import dev.regop.conformance.jdk.bugs.JdkBug;
import dev.regop.conformance.model.Groups;
import dev.regop.conformance.model.Input;
import dev.regop.conformance.model.Regex;
import dev.regop.conformance.model.Tally;
import dev.regop.conformance.model.Verdict;
import dev.regop.ir.Mode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each excuse passes the JDK's answer beside regop's, and no other pair of answers. */
class JdkBugTest {
    private static final List<Object> OTHER_RESULTS = List.of(
            true,
            false,
            "null",
            IllegalArgumentException.class,
            IllegalStateException.class,
            IndexOutOfBoundsException.class,
            StringIndexOutOfBoundsException.class,
            NullPointerException.class);

    /** The rows of jdk-bugs.tsv in which this JDK differs from regop in a call. */
    static Stream<Probe> differences() {
        Set<String> names = JdkBug.ofThisJdk().stream().map(JdkBug::name).collect(Collectors.toSet());
        return JdkBehaviourTest.bugs().stream()
                .filter(probe -> names.contains(probe.name()) && probe.regex().parses());
    }

    @Test
    void everyBugHasARowThatIsTriedHere() {
        Set<JdkBug> untried = JdkBug.ofThisJdk();
        differences().forEach(probe -> untried.remove(JdkBug.valueOf(probe.name())));
        untried.remove(JdkBug.EMPTY_INTERSECTION);
        assertEquals(Set.of(), untried);
    }

    @ParameterizedTest
    @MethodSource("differences")
    void aCallIsExcusedForItsOwnResultsOnly(Probe probe) {
        Lockstep lockstep = new Lockstep(Lockstep.Patterns.of(probe.regex(), Tier.INTERPRETED), probe.subject());
        for (Call call : calls(probe)) {
            Results real = lockstep.make(call);
            if (!real.theirs().equals(real.ours())) {
                assertEquals(noteFor(probe), lockstep.explain(call, real).note());
                Stream.concat(
                                others(real.theirs(), probe).map(other -> new Results(other, real.ours())),
                                others(real.ours(), probe).map(other -> new Results(real.theirs(), other)))
                        .forEach(wrong ->
                                assertTrue(lockstep.explain(call, wrong).failed(), wrong::toString));
                // Nor may the two trade places.
                assertTrue(lockstep.explain(call, new Results(real.ours(), real.theirs()))
                        .failed());
                return;
            }
        }
        throw new AssertionError("no difference");
    }

    /** The rows that a loop over all matches shows. */
    static Stream<Probe> differentMatches() {
        return differences().filter(probe -> probe.calls().matches("find|all|starts"));
    }

    @ParameterizedTest
    @MethodSource("differentMatches")
    void matchesAreExcusedOnlyIfEveryOneIsPredicted(Probe probe) {
        Regex regex = probe.regex();
        Input input = Input.whole(probe.subject(), Mode.FIND);
        Comparison comparison = new Comparison(regex, Comparison.TIERS, Comparison.REGOP_BUDGET);
        assertEquals(noteFor(probe), comparison.compare(input).note());

        Object theirs = comparison.jdkAnswer(input);
        List<Groups> ours = input.answer(regex.compile(Tier.INTERPRETED), input.text());
        otherMatches(ours, probe).filter(wrong -> !wrong.equals(theirs)).forEach(wrong -> {
            assertTrue(comparison.judge(input, theirs, wrong).failed(), wrong::toString);
            assertTrue(comparison.judge(input, wrong, ours).failed(), wrong::toString);
        });
        if (theirs instanceof List<?> matches) {
            otherMatches(matches.stream().map(Groups.class::cast).toList(), probe)
                    .filter(wrong -> !wrong.equals(ours))
                    .forEach(wrong ->
                            assertTrue(comparison.judge(input, wrong, ours).failed(), wrong::toString));
        }
    }

    @Test
    void aRefusalIsExcusedOnlyWhereTheJdkWouldCrash() {
        Regex crashing = new Regex("[\\da&&]");
        assertEquals(
                JdkBug.EMPTY_INTERSECTION.isInThisJdk()
                        ? Verdict.noteFor(JdkBug.EMPTY_INTERSECTION)
                        : Acceptance.REFUSED,
                Acceptance.refusal(crashing).orElseThrow().note());
        assertTrue(failsIfRefused(crashing, 2), "at another index");
        assertTrue(failsIfRefused(new Regex("[a\\d&&]"), 5), "a class that the JDK can run");
        assertTrue(failsIfRefused(new Regex("[&&]"), 2), "the same message, but no crash");
    }

    private static boolean failsIfRefused(Regex regex, int index) {
        return Acceptance.judge(regex, Acceptance.ACCEPTS, "refuses at " + index)
                .orElseThrow()
                .failed();
    }

    @Test
    void aRunFailsIfOneExcuseTakesTooManyCases() {
        for (JdkBug bug : JdkBug.ofThisJdk()) {
            assertEquals(List.of(), failuresWith(Verdict.explained(true, bug), 1));
            assertNotEquals(List.of(), failuresWith(Verdict.explained(true, bug), (int) (20_000 * bug.cap()) + 10));
        }
        assertNotEquals(List.of(), failuresWith(Verdict.UNDECIDED, 300));
    }

    private static List<String> failuresWith(Verdict verdict, int times) {
        Tally tally = new Tally();
        for (int i = 0; i < 20_000; i++) {
            (i < times ? verdict : Verdict.same(true)).countIn(tally);
        }
        Caps.enforce(tally, 1);
        return tally.failures();
    }

    @Test
    void aCaseIsDroppedOnlyIfTheJdkIsStuckOrWrong() {
        Regex regex = new Regex("(a+)+\\1\\d");
        Input easy = Input.whole("a".repeat(14) + "!1", Mode.FIND);
        Input hard = Input.whole("a".repeat(40) + "!1", Mode.FIND);
        Comparison fair = new Comparison(regex, Comparison.TIERS, Comparison.REGOP_BUDGET);
        assertEquals(Verdict.same(false), fair.compare(easy));
        assertEquals(Verdict.UNDECIDED, fair.compare(hard));
        assertTrue(new Comparison(regex, Comparison.TIERS, 100).compare(easy).failed());

        Regex leaking = new Regex("(?!(a))|\\1|(a+)+\\2\\d");
        assertEquals(
                Verdict.UNDECIDED,
                new Comparison(leaking, Comparison.TIERS, 100).compare(easy.withMode(Mode.LOOKING_AT)));

        Lockstep.Patterns starved = new Lockstep.Patterns(
                regex, regex.compileWithJdk(), regex.compileBounded(Tier.INTERPRETED, 100), false);
        List<Call> find = List.of(Call.of("find"));
        assertTrue(new Lockstep(starved, easy.text()).play(find).failed());
        assertEquals(Verdict.UNDECIDED, new Lockstep(starved, hard.text()).play(find));
    }

    private static String noteFor(Probe probe) {
        return Verdict.noteFor(JdkBug.valueOf(probe.name()));
    }

    private static List<Call> calls(Probe probe) {
        return probe.calls().matches("all|starts")
                ? Collections.nCopies(probe.subject().length() + 2, Call.of("find"))
                : Arrays.stream(probe.calls().split(" ", -1)).map(Call::parse).toList();
    }

    private static Stream<Object> others(Object result, Probe probe) {
        Groups match = result instanceof Groups groups ? groups : anyMatch(probe);
        return Stream.<Object>concat(OTHER_RESULTS.stream(), withOneGroupMoved(match, probe))
                .filter(other -> !other.equals(result));
    }

    /** The matches with one changed, one left out or one added. */
    private static Stream<List<Groups>> otherMatches(List<Groups> matches, Probe probe) {
        List<List<Groups>> others = new ArrayList<>();
        for (int i = 0; i < matches.size(); i++) {
            List<Groups> before = matches.subList(0, i);
            List<Groups> after = matches.subList(i + 1, matches.size());
            others.add(joined(before, after));
            withOneGroupMoved(matches.get(i), probe)
                    .forEach(moved -> others.add(joined(joined(before, List.of(moved)), after)));
        }
        withOneGroupMoved(anyMatch(probe), probe).forEach(added -> others.add(joined(matches, List.of(added))));
        return others.stream().filter(other -> !other.equals(matches));
    }

    private static List<Groups> joined(List<Groups> first, List<Groups> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static Groups anyMatch(Probe probe) {
        return Groups.unset(probe.regex().parse().groupCount()).with(0, 0, 0);
    }

    /** The match with any one group unset, or at any span of the subject. */
    private static Stream<Groups> withOneGroupMoved(Groups match, Probe probe) {
        List<Groups> moved = new ArrayList<>();
        for (int group = 0; group <= match.groupCount(); group++) {
            moved.add(match.with(group, -1, -1));
            for (int end = 0; end <= probe.subject().length(); end++) {
                for (int start = 0; start <= end; start++) {
                    moved.add(match.with(group, start, end));
                }
            }
        }
        return moved.stream();
    }
}
