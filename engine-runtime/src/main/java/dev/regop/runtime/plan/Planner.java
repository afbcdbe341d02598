package dev.regop.runtime.plan;

import dev.regop.ir.Limits;
import dev.regop.ir.Mode;
import dev.regop.ir.Technique;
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
import dev.regop.runtime.plan.Decision.Heat;
import dev.regop.search.Goal;
import dev.regop.search.StartSearch;
import java.util.ArrayList;
import java.util.List;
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
    /** In steps of the interpreter: rewriting a small pattern, and assembling it again. */
    public static final int PRICE_OF_REWRITES = 2_000;

    /** Likewise: generating a small class, and running it slowly until HotSpot has compiled it. */
    private static final int PRICE_OF_CODE = 1_500_000;

    private static final int PRICE_PER_REGOP = 5_000;

    /**
     * How often a backtracker may re-read each unit, on top of a share for the size of the pattern. Everyday patterns
     * stay well below it, and beyond it a linear engine is faster.
     */
    private static final int REREADS_PER_UNIT = 24;

    /** Code for this many nodes spends its time on mispredicted branches, which a DFA does not have. */
    private static final int LARGE_PATTERN = 400;

    private final Request request;
    private final Traffic traffic;
    private final Options options;

    /** The first call or verb. A pattern with one is interpreted just as it was written. */
    private final @Nullable Node control;

    private final Study study;
    private final int regops;
    private final Heat heat;
    private final StartSearch starts;
    private final Plan.Interpreter interpreter;

    // What has been decided so far.
    private final List<String> reasons = new ArrayList<>();
    private Plan.Leaf main;

    private Planner(Request request, Traffic traffic, @Nullable Heat given) {
        Tree tree = Dialects.forEngines(request.tree());
        this.request = request;
        this.traffic = traffic;
        options = request.options();
        control = Dialects.control(tree);
        boolean tiersUp = options.promotion() == Options.Promotion.WHEN_HOT
                && options.disabled().isEmpty();
        boolean isNew = tiersUp && traffic.work() < PRICE_OF_REWRITES && !tree.goesBeyondJava();
        Node root = isNew || control != null ? tree.root() : Rewrites.cheap(tree.root(), options.disabled());
        study = Study.of(tree, root, request.mode());
        regops = isNew ? 0 : Census.regops(study.root());
        heat = given != null ? given : isNew ? Heat.NEW : isHot() ? Heat.HOT : Heat.COLD;
        starts = StartPlanner.cold(study.facts(), request);
        Program.Form form = request.uses(Technique.PEEPHOLE) ? Program.Form.THREADED : Program.Form.PLAIN;
        int stepsPerUnit = study.isLinear() ? REREADS_PER_UNIT + regops / 2 : 0;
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
        return new Decision(plan, planner.main, planner.heat, planner.reasons, planner.horizon());
    }

    private boolean isHot() {
        return options.promotion() == Options.Promotion.AT_FIRST_USE
                || (options.promotion() == Options.Promotion.WHEN_HOT && traffic.work() >= priceOfCode());
    }

    private long priceOfCode() {
        return PRICE_OF_CODE + (long) PRICE_PER_REGOP * regops;
    }

    private long horizon() {
        if (heat == Heat.NEW) {
            return PRICE_OF_REWRITES - traffic.work();
        }
        if (control != null || options.promotion() == Options.Promotion.NEVER) {
            return Decision.FOR_GOOD;
        }
        return heat == Heat.HOT ? priceOfCode() : priceOfCode() - traffic.work();
    }

    /** The match that a backtracker reaches first. */
    private Plan firstMatch() {
        if (study.isLinear() && !request.uses(Technique.BACKTRACKING)) {
            reasons.add("plain backtracking is switched off");
            return linear();
        }
        if (control != null) {
            return withoutCode(Dialects.obstacle(control));
        }
        if (heat == Heat.HOT) {
            return hot();
        }
        boolean staysCold = options.promotion() == Options.Promotion.NEVER;
        reasons.add(staysCold ? "no code, as the tier asks" : "no code until the pattern is hot");
        // Linear engines are planned for a cold pattern only once it has needed them.
        return traffic.rereadShare() > 0 ? orLinear(interpreter) : interpreter;
    }

    private Plan hot() {
        if (traffic.refusal() != null) {
            return withoutCode(traffic.refusal());
        }
        if (regops > Limits.GENERATED_REGOPS) {
            return withoutCode("it has more than " + Limits.GENERATED_REGOPS + " regops");
        }
        Census census = new Census(study.root(), true);
        if (census.classes() > Limits.GENERATED_CLASSES) {
            return withoutCode("it has more than " + Limits.GENERATED_CLASSES + " different classes");
        }
        boolean dfaMayLead = request.uses(Technique.DFA)
                && !traffic.dfaThrashes()
                && census.whyNoDfa() == null
                && (traffic.oftenRereads() || (isLargeAndPlain() && !traffic.matchesAreDense()));
        List<Technique> rewrites = new ArrayList<>();
        Study deep = study.rewritten(Rewrites.deep(study.root(), options.disabled(), rewrites));
        StartSearch best = StartPlanner.hot(study, deep.facts(), request, traffic, dfaMayLead, reasons);
        main = new Plan.Generated(
                deep, best, traffic.input(), request.inRegion(), interpreter.stepsPerUnit(), rewrites);
        if (dfaMayLead && traffic.oftenRereads()) {
            reasons.add("the DFA goes first, because searches often re-read too much");
        } else if (dfaMayLead && best.range() == StartSearch.Range.ALL && best.filter() == null) {
            reasons.add("the DFA goes first, because a large pattern would be tried at most positions");
        } else {
            return orLinear(main);
        }
        Plan backtracking = new Plan.OrElse(main, memo(starts, Goal.FIRST_MATCH));
        return dfaThen(best, traffic.input(), backtracking, backtracking);
    }

    /** With groups the code has to run as well, and an assertion stops the DFA at every position. */
    private boolean isLargeAndPlain() {
        return Shapes.size(study.root()) >= LARGE_PATTERN
                && Stream.of(Group.class, Boundary.class, Assertion.class)
                        .noneMatch(kind -> Shapes.contains(study.root(), kind));
    }

    private Plan withoutCode(String reason) {
        reasons.add("no code because " + reason);
        return study.isLinear() ? orLinear(interpreter) : interpreter;
    }

    /** Code gives up even without counting, at a long run of marks, so there is always something to take over. */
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
        return request.uses(Technique.DFA) ? new Census(study.root(), firstMatchWins).whyNoDfa() : "it is switched off";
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
        return splitsPieces
                ? new Plan.PosixGroups(span, tree, Shapes.contains(tree.root(), BackReference.class))
                : span;
    }

    private Plan longest(Plan first, boolean findsGroups) {
        StartSearch oneStart = StartSearch.plain(Mode.LOOKING_AT);
        Plan end = memo(oneStart, Goal.LONGEST_MATCH);
        if (whyNoDfa(false) == null) {
            end = new Plan.OrElse(new Plan.LazyDfa(study, oneStart, request.input(), Goal.LONGEST_MATCH), end);
        }
        Tree tree = request.tree().followedBy(Anchor.LAST_MATCH_END);
        Request upToEnd = new Request(tree, options, Mode.LOOKING_AT, request.input(), request.inRegion(), false);
        return new Plan.Longest(first, end, findsGroups ? new Planner(upToEnd, traffic, heat).firstMatch() : null);
    }
}
