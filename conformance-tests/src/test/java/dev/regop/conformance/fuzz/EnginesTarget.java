package dev.regop.conformance.fuzz;

import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import dev.regop.Pattern;
import dev.regop.conformance.agreement.Agreement;
import dev.regop.conformance.agreement.Setup;
import dev.regop.conformance.generate.Dice;
import dev.regop.conformance.generate.Grammar;
import dev.regop.conformance.generate.Subjects;
import dev.regop.conformance.model.Case;
import dev.regop.conformance.model.Input;
import dev.regop.conformance.model.Regex;
import dev.regop.conformance.model.Stacks;
import dev.regop.conformance.safety.Pumping.Pump;
import dev.regop.ir.tree.Node;
import java.util.SplittableRandom;

/** Every engine gives the reference matcher's answer, and a pattern that is called linear does linear work. */
public final class EnginesTarget {
    private EnginesTarget() {}

    public static void fuzzerTestOneInput(FuzzedDataProvider data) {
        Dice dice = new Dice(new SplittableRandom(data.consumeInt()));
        // The fuzzer's own text reaches odd syntax, and the grammar reaches deep shapes sooner.
        Regex chosen = Dialects.choose(data);
        Regex regex = data.consumeBoolean()
                ? Grammar.valid(dice, chosen.syntax(), true)
                : chosen.withText(data.consumeString(60));
        if (regex.parses()) {
            Subjects subjects = new Subjects(dice, regex);
            Input input = subjects.input(subjects.shortText(data.consumeInt(0, 40)) + data.consumeString(40));
            Stacks.run(Stacks.DEEP_KILOBYTES, () -> checkAnswers(new Case(regex, input)));
            // Pumping costs more than all the rest.
            if (dice.percent(25)) {
                checkWork(new Case(regex, input), dice.oneOf(Setup.ENGINES));
            }
        }
    }

    private static void checkAnswers(Case tried) {
        for (Setup setup : Setup.ENGINES) {
            Agreement.fault(setup, tried).ifPresent(fault -> {
                throw new AssertionError(tried + "\n    " + setup + " " + fault);
            });
        }
    }

    private static void checkWork(Case tried, Setup setup) {
        Pattern pattern = setup.compile(tried.regex());
        Input input = tried.input();
        if (pattern.isLinear()
                && input.from() < input.to()
                && !hasLongCount(tried.regex().parse().root(), 1)) {
            String text = input.text();
            Pump pump = new Pump(
                    text.substring(0, input.from()),
                    text.substring(input.from(), input.to()),
                    text.substring(input.to()),
                    input.mode());
            pump.excess(pattern).ifPresent(excess -> {
                throw new AssertionError(tried.regex() + " " + setup + " " + pump + ": " + excess);
            });
        }
    }

    /** Work is linear in the input times the counts, so it shows as linear only on subjects longer than those. */
    private static boolean hasLongCount(Node node, long outer) {
        long count = node instanceof Node.Repeat repeat
                ? outer * Math.max(1, repeat.max() == Node.UNBOUNDED ? repeat.min() : repeat.max())
                : outer;
        return count > 500 || node.children().stream().anyMatch(child -> hasLongCount(child, count));
    }
}
