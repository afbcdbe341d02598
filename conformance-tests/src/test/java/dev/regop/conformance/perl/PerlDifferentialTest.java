package dev.regop.conformance.perl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.conformance.generate.Dice;
import dev.regop.conformance.generate.PerlGrammar;
import dev.regop.conformance.model.Nodes;
import dev.regop.conformance.model.Regex;
import dev.regop.conformance.model.Tally;
import dev.regop.ir.tree.Node;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PerlDifferentialTest {
    @Test
    void generatedPatternsGivePerlsAnswers() {
        Perl.assumeUsable();
        Tally tally = new Tally();
        PerlPatterns trial = new PerlPatterns(5, 15, List.of());
        SplittableRandom random = new SplittableRandom(7);
        for (int i = 0; i < 1_500; i++) {
            trial.round(random.split(), tally);
        }
        assertEquals(List.of(), tally.failures());
        assertTrue(tally.shareOfCases(Tally.MATCHED) > 1 / 3.0, tally::toString);
        assertTrue(tally.shareOfCases(Tally.OVER_BUDGET) < 0.01, tally::toString);
    }

    @Test
    void theGrammarReachesEveryConstruct() {
        Set<Object> missing = new HashSet<>(List.of(
                Node.Atomic.class, Node.BackReference.class, Node.Call.class, Node.Keep.class, Node.Unset.class));
        missing.addAll(List.of(Node.Verb.Action.values()));
        missing.addAll(List.of(Node.StateTest.Question.values()));
        missing.addAll(List.of(Node.Greed.values()));
        Dice dice = new Dice(new SplittableRandom(7));
        Stream.generate(() -> PerlGrammar.small(dice))
                .limit(3_000)
                .filter(Regex::parses)
                .flatMap(regex -> Nodes.all(regex.parse().root()))
                .forEach(node -> missing.remove(kindOf(node)));
        assertEquals(Set.of(), missing);
    }

    private static Object kindOf(Node node) {
        if (node instanceof Node.Verb verb) {
            return verb.action();
        } else if (node instanceof Node.StateTest test) {
            return test.question();
        }
        return node instanceof Node.Repeat repeat ? repeat.greed() : node.getClass();
    }
}
