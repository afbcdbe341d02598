package dev.regop.runtime.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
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
import dev.regop.search.Goal;
import dev.regop.search.scratch.SearchLimits;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plans as values: no searcher is built here. */
class PlannerTest {
    private static final Options OPTIONS = new Options(
            Options.Promotion.WHEN_HOT,
            new SearchLimits(
                    SearchLimits.NONE, SearchLimits.NONE, false, (cause, message) -> new IllegalStateException()),
            Set.of(),
            true);
    private static final long MUCH_WORK = 1L << 40;
    private static final Traffic COLD = new Traffic(Input.STRING, 10_000, 1000, 0, false, null);
    private static final Traffic WARM = after(600_000);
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
        long work = 0;
        for (Heat heat : List.of(Heat.COLD, Heat.WARM)) {
            work += decide(PAIR, after(work)).horizon();
            assertEquals(heat, decide(PAIR, after(work - 1)).heat());
        }
        assertEquals(Heat.HOT, decide(PAIR, after(work)).heat());
    }

    @ParameterizedTest
    @CsvSource({
        "3000000, 100000, 0, HOT", // a fifth of a processor
        "3000000, 10, 0, WARM", // a few searches in a second
        "3000000, 5000, 0, HOT",
        "3000000, 5000, 100, WARM", // HotSpot is behind, and busier patterns go first
        "3000000, 100000, 100, HOT",
        "300000000, 10, 100, HOT", // by now the code costs next to nothing
    })
    void codeIsForPatternsThatKeepAProcessorBusy(long work, double pace, double backlog, Heat expected) {
        Traffic traffic = new Traffic(Input.STRING, work, 1000, 0, false, false, null, pace, backlog, new UnitCounts());
        assertEquals(expected, decide(PAIR, traffic).heat());
        assertEquals(expected == Heat.HOT, decide(PAIR, WARM).isColderThan(find(Trees.parse(PAIR), false), traffic));
    }

    @Test
    void aColdPatternGetsTheFusedInterpreterInFrontOfTheLinearEngines() {
        Plan.Fused fused = assertInstanceOf(Plan.Fused.class, decide(PAIR, COLD).main());
        assertEquals(new Plan.OrElse(fused, linear(plain(PAIR))), plan(PAIR, COLD));
    }

    @Test
    void aWarmPatternGetsTheHotPrefilterWithoutCode() {
        String words = "(?i)\\b(?:error|timeout)\\b";
        assertNull(decide(words, COLD).main().starts().filter());
        assertNotNull(assertInstanceOf(Plan.Fused.class, decide(words, WARM).main())
                .starts()
                .filter());
    }

    @ParameterizedTest
    @ValueSource(strings = {"(?<=a.*)b", "(?<=\\p{L}{2})b", "(?<=a(?=b))b", "a\\b{g}"})
    void whatCannotBeFusedIsInterpreted(String regex) {
        assertNull(FirstPlan.program(find(Trees.parse(regex), false)));
        assertInstanceOf(Plan.Interpreter.class, decide(regex, COLD).main());
    }

    @Test
    void shortSearchesOfACharSequenceTellTheEndThemselves() {
        Request request = new Request("", Trees.parse(PAIR), OPTIONS, Mode.FIND, Input.CHAR_SEQUENCE, false, false);
        Traffic dense = new Traffic(Input.CHAR_SEQUENCE, MUCH_WORK, 0, 0, false, null);
        Traffic sparse = new Traffic(Input.CHAR_SEQUENCE, MUCH_WORK, 1000, 0, false, null);
        assertTrue(
                assertInstanceOf(Plan.Fused.class, Planner.plan(request, dense).main())
                        .tellsEnd());
        assertTrue(Planner.plan(request, sparse).generatesCode());
    }

    @Test
    void theMemoGoesFirstWhereManySearchesRereadAndThereIsNoDfa() {
        String regex = "(?:(?<!x)[^,]{2,16} )+[A-Z]";
        assertEquals(
                "interpreter with its memo", plan(regex, hot(1000, 0.5, false)).describe());
        assertTrue(decide(regex, hot(1000, 0.1, false)).generatesCode());
    }

    @ParameterizedTest
    @CsvSource({
        "[a-z]+ +[a-z]+=, 1000, false, true",
        "[a-z]+ +[a-z]+=, 0, false, false", // it finds much
        "[a-z]+ +[a-z]+=, 1000, true, false",
        "(?<!x)[a-z]+ +[a-z]+=, 1000, false, false"
    })
    void theDfaGoesFirstWhereSearchesFailDearly(String regex, double meanSkip, boolean thrashes, boolean expected) {
        Traffic traffic = new Traffic(
                Input.STRING,
                MUCH_WORK,
                meanSkip,
                0,
                true,
                thrashes,
                null,
                Double.POSITIVE_INFINITY,
                0,
                new UnitCounts());
        assertEquals(
                expected,
                plan(regex, traffic).describe().contains("DFA")
                        && !decide(regex, traffic).generatesCode());
    }

    @Test
    void theRareUnitIsTheOneThatIsRareInTheTexts() {
        assertTrue(stepsAfter("#z", "#-".repeat(5000)).contains("indexOf on 'z'"));
        assertTrue(stepsAfter("#z", "z--".repeat(5000)).contains("indexOf on '#'"));
    }

    @Test
    void onlyLongTextsAreScannedInWindows() {
        assertTrue(stepsAfter("[0-7][x-z]", "some words ".repeat(5000)).contains("a vector test"));
        assertFalse(stepsAfter("[0-7][x-z]", "some words").contains("a vector test"));
    }

    @Test
    void aWideTextIsNarrowedIfItIsNearlyAllLatin1() {
        assertFalse(
                stepsAfter("[0-7][x-z]", "some words ".repeat(5000) + "\u2019").contains("two bytes"));
        assertTrue(stepsAfter("[0-7][x-z]", "some \u0441\u043b\u043e\u0432\u0430 ".repeat(5000))
                .contains("two bytes"));
    }

    private static String stepsAfter(String regex, String text) {
        UnitCounts counts = new UnitCounts();
        for (int i = 0; i < 200; i++) {
            counts.add(text);
        }
        Traffic traffic = new Traffic(
                Input.narrowest(text), MUCH_WORK, 1000, 0, false, false, null, Double.POSITIVE_INFINITY, 0, counts);
        return decide(regex, traffic).steps().toString();
    }

    private static Traffic after(long work) {
        return new Traffic(Input.STRING, work, 1000, 0, false, null);
    }

    /** The interpreter that finds the groups behind the DFA. */
    private static Plan.Interpreter plain(String regex) {
        Plan.Fused fused = (Plan.Fused) decide(regex, COLD).main();
        return new Plan.Interpreter(
                fused.study(), Program.Form.THREADED, fused.starts(), fused.stepsPerUnit(), Goal.FIRST_MATCH);
    }

    @Test
    void aHotPatternGetsCodeInFrontOfThem() {
        Decision hot = decide(PAIR, SPARSE);
        Plan.Generated code = (Plan.Generated) hot.main();
        assertEquals(new Plan.OrElse(code, linear(plain(PAIR))), hot.plan());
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
        assertInstanceOf(Plan.Generated.class, ((Plan.OrElse) plan("(?:a|aa)+b", hot(1000, 0.1, true))).first());
        assertInstanceOf(Plan.Generated.class, ((Plan.OrElse) plan("(?:a|aa)+(?=b)", hot(1000, 0.1, false))).first());
    }

    @Test
    void aRefusalLeavesTheInterpreterAndIsGivenAsTheReason() {
        Decision refused = decide(PAIR, SPARSE.refused("there is no room"));
        assertEquals(plan(PAIR, WARM), refused.plan());
        assertEquals(List.of("no code because there is no room"), refused.reasons());
    }

    @Test
    void aDialectAddsOnlyTheStepsThatCanChangeTheMatch() {
        assertInstanceOf(Plan.OrElse.class, plan(extended("(a+)b*", Rules.POSIX), false));
        assertNull(assertInstanceOf(Plan.Longest.class, plan(extended("a|ab", Rules.GNU), false))
                .groups());
        assertNotNull(assertInstanceOf(Plan.Longest.class, plan(extended("(a|ab)", Rules.GNU), false))
                .groups());
        Tree ambiguous = extended("(a|ab)(c|bcd)", Rules.POSIX);
        assertInstanceOf(
                Plan.Longest.class,
                assertInstanceOf(Plan.PosixGroups.class, plan(ambiguous, false)).first());
        assertInstanceOf(Plan.OrElse.class, plan(ambiguous, true));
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
        return new Request("", tree, OPTIONS, Mode.FIND, Input.STRING, false, anyMatchWillDo);
    }
}
