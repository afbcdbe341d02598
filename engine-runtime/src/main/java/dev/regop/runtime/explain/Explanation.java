package dev.regop.runtime.explain;

import dev.regop.ir.program.Program;
import dev.regop.runtime.Engine;
import dev.regop.runtime.plan.Decision;
import dev.regop.runtime.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints the plan by which {@code find()} on a string runs now. It derives nothing, and generates nothing. */
public final class Explanation {
    private Explanation() {}

    public static String of(Engine engine) {
        return "Program:\n" + Program.of(engine.decision().main().study(), Program.Form.THREADED)
                + factsAndPlan(engine);
    }

    /** What runs, in order, and why. */
    public static List<String> steps(Engine engine) {
        Decision decision = engine.decision();
        List<String> steps = new ArrayList<>(decision.steps());
        if (engine.classRuns() != null) {
            steps.add("replaceAll: by one char or none, in one pass with no search");
        }
        decision.reasons().forEach(reason -> steps.add("why: " + reason));
        return steps;
    }

    static String factsAndPlan(Engine engine) {
        Decision decision = engine.decision();
        List<String> plan = steps(engine);
        if (decision.main() instanceof Plan.Generated code) {
            String names = code.rewrites().stream().map(Enum::name).collect(Collectors.joining(", "));
            plan.add(
                    0,
                    "rewrites: "
                            + (names.isEmpty()
                                    ? "no more"
                                    : names.toLowerCase(Locale.ROOT).replace('_', ' ')));
        }
        String whyNot = decision.whyNotLinear();
        String yes = "yes, a search that re-reads too much moves to a linear engine";
        plan.add("linear: " + (whyNot == null ? yes : "no, because " + whyNot));
        return section("Facts", decision.main().study().facts().describe()) + section("Plan", plan);
    }

    private static String section(String title, List<String> lines) {
        return title + ":\n  " + String.join("\n  ", lines) + "\n";
    }
}
