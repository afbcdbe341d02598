package dev.regop.runtime.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.ir.Mode;
import dev.regop.ir.Technique;
import dev.regop.ir.program.Program;
import dev.regop.ir.text.Input;
import dev.regop.ir.tree.Rules;
import dev.regop.ir.tree.Tree;
import dev.regop.parser.PerlSyntax;
import dev.regop.parser.PosixSyntax;
import dev.regop.runtime.Trees;
import dev.regop.runtime.plan.Decision.Heat;
import dev.regop.search.Goal;
import dev.regop.search.scratch.SearchLimits;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plans as values: no searcher is built here. */
class PlannerTest {
    private static final Options OPTIONS = new Options(
            Options.Promotion.WHEN_HOT,
            new SearchLimits(
                    SearchLimits.NONE, SearchLimits.NONE, false, (cause, message) -> new IllegalStateException()),
            Set.of());
    private static final long MUCH_WORK = 1L << 40;
    private static final Traffic COLD = new Traffic(Input.STRING, 10_000, 1000, 0, false, null);
    private static final Traffic SPARSE = hot(1000, 0, false);
    private static final String PAIR = "(\\w+)=(\\d+)";

    @Test
    void theSameQuestionGetsAnEqualPlan() {
        assertEquals(plan(PAIR, SPARSE), plan(PAIR, SPARSE));
        assertEquals(plan(PAIR, SPARSE), plan(PAIR, hot(5000, 0.01, false)));
        assertNotEquals(plan(PAIR, SPARSE), plan(PAIR, hot(0, 0, false)));
    }

    @Test
    void heatFollowsTheWorkDone() {
        assertEquals(Heat.NEW, decide(PAIR, Traffic.none(Input.STRING)).heat());
        long due = COLD.work() + decide(PAIR, COLD).horizon();
        assertEquals(
                Heat.COLD,
                decide(PAIR, new Traffic(Input.STRING, due - 1, 0, 0, false, null))
                        .heat());
        assertEquals(
                Heat.HOT,
                decide(PAIR, new Traffic(Input.STRING, due, 0, 0, false, null)).heat());
    }

    @Test
    void evenANewPatternsBacktrackerGivesUp() {
        // While one thread makes the next plan, nothing else ends the searches of the others.
        assertTrue(((Plan.Interpreter) plan(PAIR, Traffic.none(Input.STRING))).stepsPerUnit() > 0);
    }

    @Test
    void aColdPatternGetsLinearEnginesOnceItHasNeededThem() {
        Plan.Interpreter plain = assertInstanceOf(Plan.Interpreter.class, plan(PAIR, COLD));
        assertEquals(
                new Plan.OrElse(plain, linear(plain)),
                plan(PAIR, new Traffic(Input.STRING, 10_000, 1000, 0.001, false, null)));
    }

    @Test
    void aHotPatternGetsCodeInFrontOfThem() {
        Decision hot = decide(PAIR, SPARSE);
        Plan.Generated code = (Plan.Generated) hot.main();
        assertEquals(new Plan.OrElse(code, linear((Plan.Interpreter) plan(PAIR, COLD))), hot.plan());
        assertEquals(List.of(Technique.AUTO_ATOMIC), code.rewrites());
        assertEquals(Input.NARROW_STRING, code.input());
    }

    private static Plan linear(Plan.Interpreter plain) {
        Plan memo = new Plan.Interpreter(plain.study(), Program.Form.MEMOISING, plain.starts(), 0, Goal.FIRST_MATCH);
        Plan dfa = new Plan.LazyDfa(plain.study(), plain.starts(), Input.STRING, Goal.FIRST_MATCH);
        return new Plan.OrElse(new Plan.SpanThenGroups(dfa, new Plan.OrElse(plain, memo)), memo);
    }

    @Test
    void denseMatchesDropThePrefilterUnlessItIsFreeOrPreventsABlowUp() {
        assertNotNull(decide(PAIR, SPARSE).main().starts().filter());
        assertNull(decide(PAIR, hot(0, 0, false)).main().starts().filter());
        assertNotNull(decide("\\d{3}$", hot(0, 0, false)).main().starts().filter());
        assertNotNull(decide("(a+)+\\1=", hot(0, 0, false)).main().starts().filter());
    }

    @Test
    void theDfaGoesFirstIfSearchesOftenRereadAndItCopes() {
        assertInstanceOf(Plan.LazyDfa.class, ((Plan.OrElse) plan("(?:a|aa)+b", hot(1000, 0.5, false))).first());
        assertInstanceOf(Plan.Generated.class, ((Plan.OrElse) plan("(?:a|aa)+b", hot(1000, 0.5, true))).first());
        assertInstanceOf(Plan.Generated.class, ((Plan.OrElse) plan("(?:a|aa)+(?=b)", hot(1000, 0.5, false))).first());
    }

    @Test
    void aRefusalLeavesTheInterpreterAndIsGivenAsTheReason() {
        Decision refused = decide(PAIR, SPARSE.refused("there is no room"));
        assertEquals(plan(PAIR, COLD), ((Plan.OrElse) refused.plan()).first());
        assertEquals(List.of("no code because there is no room"), refused.reasons());
    }

    @Test
    void aDialectAddsOnlyTheStepsThatCanChangeTheMatch() {
        assertInstanceOf(Plan.Interpreter.class, plan(extended("(a+)b*", Rules.POSIX), false));
        assertNull(assertInstanceOf(Plan.Longest.class, plan(extended("a|ab", Rules.GNU), false))
                .groups());
        assertNotNull(assertInstanceOf(Plan.Longest.class, plan(extended("(a|ab)", Rules.GNU), false))
                .groups());
        Tree ambiguous = extended("(a|ab)(c|bcd)", Rules.POSIX);
        assertInstanceOf(
                Plan.Longest.class,
                assertInstanceOf(Plan.PosixGroups.class, plan(ambiguous, false)).first());
        assertInstanceOf(Plan.Interpreter.class, plan(ambiguous, true));
        assertEquals(
                2,
                assertInstanceOf(Plan.KeptStart.class, plan(PerlSyntax.parse("(a)\\Kb", 0, null), false))
                        .hiddenGroup());
    }

    @ParameterizedTest
    @CsvSource({"0, 20, false", "0, 30, true", "1000, 8, false", "1000, 4, true"})
    void trafficNearAThresholdHasNotChanged(double before, double now, boolean changed) {
        assertEquals(changed, hot(now, 0, false).hasChangedFrom(hot(before, 0, false)));
    }

    private static Tree extended(String regex, Rules rules) {
        return PosixSyntax.parseExtended(regex, 0, rules, null);
    }

    private static Traffic hot(double meanSkip, double rereadShare, boolean dfaThrashes) {
        return new Traffic(Input.NARROW_STRING, MUCH_WORK, meanSkip, rereadShare, dfaThrashes, null);
    }

    private static Decision decide(String regex, Traffic traffic) {
        return Planner.plan(find(Trees.parse(regex), false), traffic);
    }

    private static Plan plan(String regex, Traffic traffic) {
        return decide(regex, traffic).plan();
    }

    private static Plan plan(Tree tree, boolean anyMatchWillDo) {
        return Planner.plan(find(Dialects.prepare(tree), anyMatchWillDo), COLD).plan();
    }

    private static Request find(Tree tree, boolean anyMatchWillDo) {
        return new Request(tree, OPTIONS, Mode.FIND, Input.STRING, false, anyMatchWillDo);
    }
}
