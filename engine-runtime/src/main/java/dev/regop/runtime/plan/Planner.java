package dev.regop.runtime.plan;

import dev.regop.ir.Limits;
import dev.regop.ir.Mode;
import dev.regop.ir.Technique;
import dev.regop.ir.fused.Fusable;
import dev.regop.ir.program.Program;
import dev.regop.ir.rewrite.Rewrites;
import dev.regop.ir.study.Census;
import dev.regop.ir.study.MatchOrder;
import dev.regop.ir.study.Shapes;
import dev.regop.ir.study.Study;
import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.Input;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Assertion;
import dev.regop.ir.tree.Node.BackReference;
import dev.regop.ir.tree.Node.Boundary;
import dev.regop.ir.tree.Node.Group;
import dev.regop.ir.tree.Rules;
import dev.regop.ir.tree.Tree;
import dev.regop.search.Goal;
import dev.regop.search.StartSearch;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how a search runs. It is a pure function of a pattern, a kind of search and the traffic so far.
 *
 * <p>A plan is chosen from the inside out. The {@link Heat} says how much planning is worth. A backtracker comes first,
 * being the fastest on ordinary input, behind the prefilter that {@link StartPlanner} picks. Linear engines take what it
 * gives up. Last come the steps that a dialect adds. A hot {@code (\w+)=(\d+)} gets:
 *
 * <pre>
 * OrElse(Generated, OrElse(SpanThenGroups(LazyDfa, OrElse(Interpreter, memo)), memo))
 * </pre>
 *
 * <p>The shape follows the meta engine of rust-lang/regex, and the promotion by work done follows TRegex.
 */
public final class Planner {
    /** Code for this many nodes spends its time on mispredicted branches, which a DFA does not have. */
    private static final int LARGE_PATTERN = 400;

    private static final int LARGEST_DFA_UNDER_LIMITS = 5000;

    private final Request request;
    private final Traffic traffic;
    private final Options options;

    /** The first call or verb. A pattern with one is interpreted just as it was written. */
    private final @Nullable Node control;

    private final Study study;
    private final int regops;
    private final StartSearch starts;
    private final Plan.Interpreter interpreter;

    // What has been decided so far.
    private final List<String> reasons = new ArrayList<>();
    private Heat heat;
    private Plan.Leaf main;
    private @Nullable Census census;

    private Planner(Request request, Traffic traffic, @Nullable Heat given) {
        Tree tree = Dialects.forEngines(request.tree());
        this.request = request;
        this.traffic = traffic;
        options = request.options();
        control = Dialects.control(tree);
        Node root = control != null ? tree.root() : Rewrites.cheap(tree.root(), options.disabled());
        study = Study.of(tree, root, request.mode());
        regops = Census.regops(study.root());
        heat = given != null ? given : Heat.of(options, traffic, regops);
        starts = StartPlanner.inSlices(StartPlanner.cold(study.facts(), request), request);
        Program.Form form = request.uses(Technique.PEEPHOLE) ? Program.Form.THREADED : Program.Form.PLAIN;
        int stepsPerUnit = study.isLinear() ? Decision.stepsPerUnit(regops) : 0;
        interpreter = new Plan.Interpreter(study, form, starts, stepsPerUnit, Goal.FIRST_MATCH);
        main = interpreter;
    }

    public static Decision plan(Request request, Traffic traffic) {
        Tree tree = request.tree();
        Planner planner = new Planner(request, traffic, null);
        Plan plan = planner.firstMatch();
        if (tree.goesBeyondJava() && !request.anyMatchWillDo()) {
            plan = planner.reportedMatch(plan, tree);
        }
        return new Decision(plan, planner.main, planner.heat, planner.reasons, planner.horizon(), planner.regops);
    }

    /**
     * The plan for a loop over all matches that keeps reading far beyond them, or null if no plan is linear. Only the memo can
     * carry what one search has learnt into the next.
     */
    public static @Nullable Plan forLoops(Request request) {
        Options given = request.options();
        Set<Technique> off = EnumSet.of(Technique.BACKTRACKING, Technique.DFA);
        off.addAll(given.disabled());
        Options memoOnly = new Options(Options.Promotion.NEVER, given.limits(), off, given.usesBackground());
        Decision decision = plan(request.with(memoOnly), Traffic.none(request.input()));
        return decision.whyNotLinear() == null ? decision.plan() : null;
    }

    private long horizon() {
        return control != null ? Decision.FOR_GOOD : heat.horizon(options, traffic.work(), regops);
    }

    /** The match that a backtracker reaches first. */
    private Plan firstMatch() {
        if (study.isLinear() && !request.uses(Technique.BACKTRACKING)) {
            reasons.add("plain backtracking is switched off");
            return linear();
        }
        if (control != null) {
            reasons.add("no code because " + Dialects.obstacle(control));
            return study.isLinear() ? orLinear(interpreter) : interpreter;
        }
        if (mustTellEnd()) {
            reasons.add(
                    "no code, since a CharSequence may change and its searches are short: each tells hitEnd() itself");
            Study parsed = Study.of(study.tree(), study.tree().root(), request.mode());
            StartSearch plain = StartSearch.plain(request.mode());
            main = new Plan.Fused(parsed, plain, request.inRegion(), interpreter.stepsPerUnit(), true);
            return orLinear(main);
        }
        if (heat != Heat.COLD && study.isLinear() && traffic.mostlyRereads() && !dfaCanLead()) {
            reasons.add("the memo goes first, because many searches re-read too much and no DFA can take them");
            return memo(starts, Goal.FIRST_MATCH);
        }
        if (heat != Heat.COLD
                && traffic.failsDearly()
                && !traffic.matchesAreDense()
                && study.isLinear()
                && dfaCanLead()) {
            reasons.add("the DFA goes first and there is no code, because searches take many steps to find little");
            return dfaBeforeShared();
        }
        String whyNoCode = whyNoCode();
        if (whyNoCode != null) {
            reasons.add(whyNoCode);
        }
        if (heat != Heat.COLD) {
            return best(whyNoCode == null);
        }
        main = shared(study, starts);
        return orLinear(main);
    }

    /** After any other engine, a second search would have to tell it. Only a prefilter on long stretches repays that. */
    private boolean mustTellEnd() {
        return traffic.input().mayRunUserCode()
                && options.promotion() != Options.Promotion.AT_FIRST_USE
                && study.isLinear()
                && (starts.range() == StartSearch.Range.FIRST_ONLY || traffic.matchesAreDense())
                && !traffic.oftenRereads()
                && canTellEnd(request);
    }

    /** Whether the fused interpreter can run the tree as parsed. */
    static boolean canTellEnd(Request request) {
        Tree tree = request.tree();
        return request.uses(Technique.FUSED_STEPS)
                && !tree.goesBeyondJava()
                && Fusable.obstacle(tree.root(), tree) == null;
    }

    private @Nullable String whyNoCode() {
        if (heat != Heat.HOT) {
            boolean isAsked = options.promotion() == Options.Promotion.NEVER;
            return isAsked ? "no code, as the tier asks" : "no code until the pattern is hot";
        }
        if (traffic.refusal() != null) {
            return "no code because " + traffic.refusal();
        }
        if (regops > Limits.GENERATED_REGOPS) {
            return "no code because it has more than " + Limits.GENERATED_REGOPS + " regops";
        }
        return census().classes() > Limits.GENERATED_CLASSES
                ? "no code because it has more than " + Limits.GENERATED_CLASSES + " different classes"
                : null;
    }

    /**
     * The fastest interpreter that can run a study. The fused one reads each unit once, so on a CharSequence that counts its
     * reads to stop a runaway search, it must not be the one to run away.
     */
    private Plan.Leaf shared(Study rewritten, StartSearch tried) {
        boolean fuses = request.uses(Technique.FUSED_STEPS)
                && (study.isLinear() || !request.input().isLive())
                && Fusable.obstacle(rewritten.root(), study.tree()) == null;
        int stepsPerUnit = interpreter.stepsPerUnit();
        return fuses
                ? new Plan.Fused(rewritten, tried, request.inRegion(), stepsPerUnit, false)
                : new Plan.Interpreter(rewritten, interpreter.form(), tried, stepsPerUnit, Goal.FIRST_MATCH);
    }

    /** Further rewrites and the best prefilter, for generated code or for an interpreter. */
    private Plan best(boolean generates) {
        boolean dfaMayLead =
                dfaCanLead() && (traffic.oftenRereads() || (isLargeAndPlain() && !traffic.matchesAreDense()));
        // Shared scanners serve both kinds of string.
        Traffic fitted = generates ? traffic : traffic.ofAnyKind(request.input());
        List<Technique> rewrites = new ArrayList<>();
        Study deep = study.rewritten(
                generates
                        ? Rewrites.deep(study.root(), options.disabled(), rewrites)
                        : Rewrites.forFusing(study.root(), options.disabled()));
        StartSearch best = StartPlanner.inSlices(
                StartPlanner.hot(study, deep.facts(), request, fitted, dfaMayLead, reasons), request);
        main = generates
                ? new Plan.Generated(
                        deep, best, traffic.input(), request.inRegion(), interpreter.stepsPerUnit(), rewrites)
                : shared(deep, best);
        if (dfaMayLead && traffic.oftenRereads()) {
            reasons.add("the DFA goes first, because searches often re-read too much");
        } else if (dfaMayLead && best.range() == StartSearch.Range.ALL && best.filter() == null) {
            reasons.add("the DFA goes first, because a large pattern would be tried at most positions");
        } else {
            return orLinear(main);
        }
        Plan backtracking = new Plan.OrElse(main, memo(starts, Goal.FIRST_MATCH));
        return dfaThen(best, fitted.input(), backtracking, backtracking);
    }

    private Plan dfaBeforeShared() {
        Traffic fitted = traffic.ofAnyKind(request.input());
        StartSearch best =
                StartPlanner.inSlices(StartPlanner.hot(study, study.facts(), request, fitted, true, reasons), request);
        main = shared(study, best);
        heat = Heat.HOT; // More work would buy nothing better, so it need not be counted.
        Plan backtracking = new Plan.OrElse(main, memo(starts, Goal.FIRST_MATCH));
        return dfaThen(best, fitted.input(), backtracking, backtracking);
    }

    private boolean dfaCanLead() {
        return !traffic.dfaThrashes() && whyNoDfa(true) == null;
    }

    private Census census() {
        census = census != null ? census : new Census(study.root(), true);
        return census;
    }

    /** With groups the code has to run as well, and an assertion stops the DFA at every position. */
    private boolean isLargeAndPlain() {
        return Shapes.size(study.root()) >= LARGE_PATTERN
                && Stream.of(Group.class, Boundary.class, Assertion.class)
                        .noneMatch(kind -> Shapes.contains(study.root(), kind));
    }

    /** The faster backtrackers give up even without counting, on text too awkward for them, so something must follow. */
    private Plan orLinear(Plan backtracker) {
        return new Plan.OrElse(backtracker, study.isLinear() ? linear() : interpreter);
    }

    private Plan linear() {
        String whyNoDfa = whyNoDfa(true);
        Plan memo = memo(starts, Goal.FIRST_MATCH);
        if (whyNoDfa != null) {
            reasons.add("no DFA because " + whyNoDfa);
            return memo;
        }
        // A backtracker that starts where the match does usually has no trouble.
        return dfaThen(starts, request.input(), new Plan.OrElse(interpreter, memo), memo);
    }

    private @Nullable String whyNoDfa(boolean firstMatchWins) {
        if (!request.uses(Technique.DFA)) {
            return "it is switched off";
        }
        if (options.limits().any() && regops > LARGEST_DFA_UNDER_LIMITS) {
            return "building it would keep a limit waiting";
        }
        return (firstMatchWins ? census() : new Census(study.root(), false)).whyNoDfa();
    }

    private Plan dfaThen(StartSearch dfaStarts, Input input, Plan groups, Plan otherwise) {
        Plan span = new Plan.LazyDfa(study, dfaStarts, input, Goal.FIRST_MATCH);
        return new Plan.OrElse(
                study.tree().groupCount() == 0 ? span : new Plan.SpanThenGroups(span, groups), otherwise);
    }

    private Plan memo(StartSearch tried, Goal goal) {
        Program.Form form = study.isLinear() ? Program.Form.MEMOISING : Program.Form.THREADED;
        return new Plan.Interpreter(study, form, tried, 0, goal);
    }

    /** Adds the steps from the first match to the one that the tree's rules ask for, where those can differ. */
    private Plan reportedMatch(Plan first, Tree tree) {
        Rules.Choice choice = tree.rules().choice();
        if (choice == Rules.Choice.FIRST) {
            return Dialects.keepsStart(tree) ? new Plan.KeptStart(first, tree.groupCount()) : first;
        }
        MatchOrder order = request.uses(Technique.MATCH_ORDER) ? MatchOrder.of(tree.root()) : MatchOrder.UNKNOWN;
        boolean hasGroups = tree.groupCount() > 0;
        boolean splitsPieces = choice == Rules.Choice.LONGEST_PIECES && hasGroups && !order.piecesLongestFirst();
        boolean extendsMatch = !order.longestFirst() && request.mode() != Mode.MATCHES;
        if (!extendsMatch && !splitsPieces) {
            reasons.add("nothing follows the first match, which is always the longest, with the same groups");
        }
        Plan span = extendsMatch ? longest(first, hasGroups && !splitsPieces) : first;
        // A text that may change cannot wait, and reading a group must not pass a limit.
        boolean putsOff = request.input().isValue() && !options.limits().any();
        return splitsPieces
                ? new Plan.PosixGroups(span, tree, Shapes.contains(tree.root(), BackReference.class), putsOff)
                : span;
    }

    private Plan longest(Plan first, boolean findsGroups) {
        StartSearch oneStart = StartSearch.plain(Mode.LOOKING_AT);
        Plan end = memo(oneStart, Goal.LONGEST_MATCH);
        if (whyNoDfa(false) == null) {
            end = new Plan.OrElse(new Plan.LazyDfa(study, oneStart, request.input(), Goal.LONGEST_MATCH), end);
        }
        Tree tree = request.tree().followedBy(Anchor.LAST_MATCH_END);
        Request upToEnd = new Request(
                request.regex(), tree, options, Mode.LOOKING_AT, request.input(), request.inRegion(), false);
        return new Plan.Longest(first, end, findsGroups ? new Planner(upToEnd, traffic, heat).firstMatch() : null);
    }
}
