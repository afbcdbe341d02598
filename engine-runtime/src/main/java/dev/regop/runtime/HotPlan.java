package dev.regop.runtime;

import dev.regop.ir.Limits;
import dev.regop.ir.Mode;
import dev.regop.ir.Technique;
import dev.regop.ir.rewrite.Rewrites;
import dev.regop.ir.study.Facts;
import dev.regop.ir.study.Follow;
import dev.regop.ir.study.Shapes;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Assertion;
import dev.regop.ir.tree.Node.Boundary;
import dev.regop.ir.tree.Node.Group;
import dev.regop.jit.Declined;
import dev.regop.jit.Jit;
import dev.regop.jit.Job;
import dev.regop.jit.Meter;
import dev.regop.jit.code.Listing;
import dev.regop.runtime.prefilter.NeedlePlanner;
import dev.regop.runtime.prefilter.StartPlanner;
import dev.regop.runtime.searcher.dfa.Dfa;
import dev.regop.search.Searcher;
import dev.regop.search.StartSearch;
import org.jspecify.annotations.Nullable;

/**
 * How one kind of search runs on one kind of input once it is hot: deeper rewrites, a better start search, and code.
 *
 * @param searcher null if the interpreter stays
 * @param engine which engine runs and why, for {@code explain()}
 */
record HotPlan(StartSearch starts, @Nullable Searcher searcher, String engine) {
    /** Code for this many regops spends its time on mispredicted branches, which a DFA does not have. */
    private static final int LARGE_PATTERN = 400;

    /** Makes the plan, and writes its code to {@code listing} if there is one. */
    static HotPlan of(ColdPlan cold, Traffic traffic, boolean inRegions, @Nullable Listing listing) {
        Node control = ColdPlan.control(cold.tree());
        if (control != null) {
            return declined(cold, Explanation.obstacle(control));
        }
        if (cold.program().size() > Limits.GENERATED_REGOPS) {
            return declined(cold, "it has more than " + Limits.GENERATED_REGOPS + " regops");
        }
        Node root = Rewrites.deep(cold.studied().root(), cold.options().disabled());
        Facts facts = Facts.of(root, true, cold.tree().encoding());
        boolean large = isLargeAndPlain(cold.studied().root()) && !traffic.matchesAreDense();
        Node automaton =
                (large || traffic.oftenRereads()) && cold.options().uses(Technique.DFA) ? cold.automaton() : null;
        automaton = automaton == null || Dfa.whyNot(automaton) != null ? null : automaton;
        StartSearch starts = startSearch(cold, facts, traffic, automaton != null);
        Meter meter = new Meter(cold.options().limits(), cold.stepsPerUnit());
        int groupCount = cold.tree().groupCount();
        Jit.Compiled code;
        try {
            code = Jit.compile(
                    new Job(cold.tree(), root, starts, facts.leadingRun(), traffic.input(), inRegions, meter), listing);
        } catch (Declined declined) {
            return declined(cold, String.valueOf(declined.getMessage()));
        }
        String size = code.methods() == 1 ? "1 method of " : code.methods() + " methods, the largest of ";
        String engine = "generated code (" + size + code.largestMethod() + " bytes)";
        String reason = whyDfaFirst(traffic, starts);
        if (automaton == null || reason == null) {
            return new HotPlan(starts, code.searcher(), engine);
        }
        Searcher searcher =
                new DfaFirst(new Dfa(automaton, starts, traffic.input()), code.searcher(), meter, groupCount > 0);
        return new HotPlan(starts, searcher, engine + ", after the lazy DFA, because " + reason);
    }

    /** With groups the code has to run as well, and an assertion stops the DFA at every position. */
    private static boolean isLargeAndPlain(Node root) {
        return Shapes.size(root) >= LARGE_PATTERN
                && Shapes.find(
                                root,
                                node -> node instanceof Group || node instanceof Boundary || node instanceof Assertion)
                        == null;
    }

    private static StartSearch startSearch(ColdPlan cold, Facts facts, Traffic traffic, boolean hasDfa) {
        Options options = cold.options();
        StartSearch cheap = StartPlanner.cheap(facts, cold.mode(), options.disabled());
        if (options.uses(Technique.BUMP_ALONG)
                && Follow.startsAWord(cold.studied().root(), cheap.startClass())) {
            cheap = cheap.bumpingAlong();
        }
        boolean needles = options.uses(Technique.START_SEARCH) && options.uses(Technique.NEEDLES);
        if (!cold.isLinear() && (cheap.filter() != null || cheap.gate() != null)) {
            // An attempt that a required string rules out may take exponential time, so no saving is worth making it.
            return cheap;
        }
        Node root = cold.studied().root();
        StartSearch starts = traffic.matchesAreDense()
                ? cheap.withFilters(null, null)
                : needles && cold.mode() == Mode.FIND
                        ? NeedlePlanner.improve(cheap, root, traffic.input(), hasDfa)
                        : cheap;
        return needles ? NeedlePlanner.withEnding(starts, root, facts, traffic.input()) : starts;
    }

    private static @Nullable String whyDfaFirst(Traffic traffic, StartSearch starts) {
        if (traffic.oftenRereads()) {
            return "its searches often re-read too much";
        }
        return starts.range() == StartSearch.Range.ALL && starts.filter() == null
                ? "a large pattern would be tried at most positions"
                : null;
    }

    static HotPlan declined(ColdPlan cold, String reason) {
        return new HotPlan(cold.starts(), null, "interpreter, with no code because " + reason);
    }
}
