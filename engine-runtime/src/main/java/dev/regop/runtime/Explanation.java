package dev.regop.runtime;

import dev.regop.ir.Technique;
import dev.regop.ir.program.Program;
import dev.regop.ir.rewrite.Rewrites;
import dev.regop.ir.study.Facts;
import dev.regop.ir.tree.DeepTrees;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.BackReference;
import dev.regop.ir.tree.Node.Call;
import dev.regop.ir.tree.Node.Verb;
import dev.regop.ir.tree.Rules;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The text of {@code explain()}: the program, the facts, and the plan for {@code find()} on a string. */
final class Explanation {
    private Explanation() {}

    static String of(Tiers tiers, List<Finish> finishes, @Nullable String whyNotLinear) {
        return "Program:\n" + tiers.cold().program() + factsAndPlan(tiers, finishes, whyNotLinear);
    }

    static String factsAndPlan(Tiers tiers, List<Finish> finishes, @Nullable String whyNotLinear) {
        ColdPlan cold = tiers.cold();
        tiers.promoter("", false).searcher("");
        HotPlan hot = tiers.hotPlan("");
        List<String> plan = new ArrayList<>();
        if (hot != null && hot.searcher() != null) {
            plan.add("rewrites: " + DeepTrees.walk(cold.tree(), () -> deepRewrites(cold)));
        }
        for (String step : (hot != null ? hot.starts() : cold.starts()).describe()) {
            plan.add("start: " + step);
        }
        plan.add("engine: " + (hot != null ? hot.engine() : whyInterpreted(cold)));
        if (ClassRuns.of(cold.tree(), cold.options()) != null) {
            plan.add("replaceAll: by one char or none, in one pass with no search");
        }
        for (Finish finish : finishes) {
            plan.add("then: " + finish.describe());
        }
        if (finishes.isEmpty() && cold.tree().rules().choice() != Rules.Choice.FIRST) {
            plan.add("then: nothing, since the first match is always the longest, with the same groups");
        }
        plan.add(
                whyNotLinear == null
                        ? "linear: yes, a search that re-reads too much moves to "
                                + tiers.linear().describe()
                        : "linear: no, because " + whyNotLinear);
        return section("Facts", cold.studied().facts().describe()) + section("Plan", plan);
    }

    /** Names the rewrites of a hot pattern without which its program would be another. */
    private static String deepRewrites(ColdPlan cold) {
        Set<Technique> disabled = cold.options().disabled();
        String withAll = listing(cold, disabled);
        StringJoiner names = new StringJoiner(", ").setEmptyValue("no more");
        for (Technique technique : Rewrites.DEEP) {
            Set<Technique> without = EnumSet.of(technique);
            without.addAll(disabled);
            if (!listing(cold, without).equals(withAll)) {
                names.add(technique.name().toLowerCase(Locale.ROOT).replace('_', ' '));
            }
        }
        return names.toString();
    }

    private static String listing(ColdPlan cold, Set<Technique> disabled) {
        Node root = Rewrites.deep(cold.studied().root(), disabled);
        return Program.of(cold.tree(), root, Facts.of(root), Program.Form.THREADED)
                .toString();
    }

    /** Names a node that rules something out. */
    static String obstacle(Node node) {
        String kind = node instanceof BackReference
                ? "a back-reference"
                : node instanceof Call ? "recursion" : node instanceof Verb ? "a verb" : "a condition on a group";
        return "it has " + kind + " at index " + node.span().start();
    }

    private static String whyInterpreted(ColdPlan cold) {
        Options options = cold.options();
        Node control = DeepTrees.walk(cold.tree(), () -> ColdPlan.control(cold.tree()));
        if (control != null) {
            return HotPlan.declined(cold, obstacle(control)).engine();
        }
        return options.promotion() == Options.Promotion.NEVER
                ? "interpreter, as the tier asks"
                : "interpreter, until the pattern is hot";
    }

    private static String section(String title, List<String> lines) {
        return title + ":\n  " + String.join("\n  ", lines) + "\n";
    }
}
