package dev.regop.runtime.explain;

import dev.regop.ir.Mode;
import dev.regop.ir.program.Program;
import dev.regop.ir.tree.Node;
import dev.regop.runtime.Engine;
import dev.regop.runtime.plan.Decision;
import dev.regop.runtime.plan.Dialects;
import dev.regop.runtime.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Prints the plan by which {@code find()} on a string runs now. It derives nothing, and generates nothing. */
public final class Explanation {
    private final Decision decision;
    private final boolean replacesInOnePass;

    public Explanation(Engine engine) {
        decision = engine.decision(Mode.FIND, "");
        replacesInOnePass = engine.classRuns() != null;
    }

    /** What runs, in order, and why. */
    public List<String> steps() {
        List<String> steps = new ArrayList<>(decision.steps());
        if (replacesInOnePass) {
            steps.add("replaceAll: by one char or none, in one pass with no search");
        }
        decision.reasons().forEach(reason -> steps.add("why: " + reason));
        return steps;
    }

    public boolean generatesCode() {
        return decision.generatesCode();
    }

    public @Nullable String whyNotLinear() {
        Node stateful = decision.main().study().facts().stateful();
        return stateful == null ? null : Dialects.obstacle(stateful);
    }

    String factsAndPlan() {
        List<String> plan = new ArrayList<>();
        if (decision.main() instanceof Plan.Generated code) {
            StringJoiner names = new StringJoiner(", ", "rewrites: ", "").setEmptyValue("rewrites: no more");
            code.rewrites()
                    .forEach(pass ->
                            names.add(pass.name().toLowerCase(Locale.ROOT).replace('_', ' ')));
            plan.add(names.toString());
        }
        plan.addAll(steps());
        String whyNot = whyNotLinear();
        plan.add(
                whyNot == null
                        ? "linear: yes, a search that re-reads too much moves to a linear engine"
                        : "linear: no, because " + whyNot);
        return section("Facts", decision.main().study().facts().describe()) + section("Plan", plan);
    }

    private static String section(String title, List<String> lines) {
        return title + ":\n  " + String.join("\n  ", lines) + "\n";
    }

    @Override
    public String toString() {
        return "Program:\n" + Program.of(decision.main().study(), Program.Form.THREADED) + factsAndPlan();
    }
}
