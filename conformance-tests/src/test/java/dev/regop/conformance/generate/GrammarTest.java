package dev.regop.conformance.generate;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.Syntax;
import dev.regop.conformance.model.Case;
import dev.regop.conformance.model.Input;
import dev.regop.conformance.model.Regex;
import dev.regop.ir.Mode;
import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.CaseFolding;
import dev.regop.ir.tree.Node;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The random tests are only as good as what they are fed. */
class GrammarTest {
    private static final Set<Object> NOT_IN_JAVA_SYNTAX = Set.of(
            Node.Trie.class,
            Node.Unset.class,
            Node.Keep.class,
            Node.Conditional.class,
            Node.StateTest.class,
            Node.Call.class,
            Node.Verb.class,
            Anchor.REGION_END,
            Anchor.PERL_LINE_START,
            Anchor.POSIX_LINE_START,
            Anchor.AFTER_NEWLINE,
            Anchor.BEFORE_NEWLINE,
            Anchor.PAST_LAST_MATCH,
            Anchor.WORD_BREAK,
            Anchor.SENTENCE_BREAK,
            Anchor.LINE_BREAK,
            CaseFolding.FULL,
            CaseFolding.FULL_ASCII_APART);

    private final Dice dice = new Dice(new SplittableRandom(7));

    @Test
    void smallPatternsReachEveryConstructAndFlag() {
        Set<Object> missing = new HashSet<>();
        Stream.of(Node.class, Node.Wrapper.class)
                .flatMap(type -> Arrays.stream(type.getPermittedSubclasses()))
                .filter(Class::isRecord)
                .forEach(missing::add);
        Stream.of(Anchor.values(), Node.Greed.values(), CaseFolding.values())
                .flatMap(Arrays::stream)
                .forEach(missing::add);
        List<Regex> patterns = Stream.generate(() -> JavaGrammar.small(dice))
                .limit(10_000)
                .filter(Regex::parses)
                .toList();
        patterns.forEach(regex -> tickOff(regex.parse().root(), missing));

        assertEquals(NOT_IN_JAVA_SYNTAX, missing);
        assertEquals(511, patterns.stream().mapToInt(Regex::flags).reduce(0, (a, b) -> a | b));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.MATCH_ANY, names = "(POSIX|GNU)_.*")
    void posixPatternsReachEveryConstructAndFlag(Syntax syntax) {
        Set<Object> missing = new HashSet<>(List.of(
                Node.Exact.class,
                Node.AnyOf.class,
                Node.Branch.class,
                Node.Group.class,
                Node.Repeat.class,
                Anchor.TEXT_START,
                Anchor.TEXT_END,
                Anchor.POSIX_LINE_START,
                Anchor.UNIX_LINE_END));
        missing.addAll(List.of(CaseFolding.NONE, CaseFolding.ASCII, CaseFolding.UNICODE));
        missing.addAll(List.of(Node.Boundary.Sides.values()));
        List<Regex> patterns = Stream.generate(() -> Grammar.valid(dice, syntax, true))
                .limit(2_000)
                .toList();
        patterns.forEach(regex -> tickOff(regex.parse().root(), missing));

        assertEquals(Set.of(), missing);
        for (String part : List.of(
                "[:", "[=", "[.", "[]", "-]", "\\W", "\\'", "\uD83D\uDE00", PosixGrammar.spell(syntax, ")*?"))) {
            assertTrue(patterns.stream().anyMatch(regex -> regex.text().contains(part)), part);
        }
    }

    private static void tickOff(Node node, Set<Object> missing) {
        missing.remove(node.getClass());
        if (node instanceof Node.Assertion assertion) {
            missing.remove(assertion.anchor());
        } else if (node instanceof Node.Repeat repeat) {
            missing.remove(repeat.greed());
        } else if (node instanceof Node.Boundary boundary) {
            missing.remove(boundary.sides());
        } else if (node instanceof Node.BackReference reference) {
            missing.remove(reference.folding());
        }
        node.children().forEach(child -> tickOff(child, missing));
    }

    @Test
    void aBigPatternShrinksToWhatFails() {
        Regex big = JavaGrammar.big(dice);
        assertTrue(big.text().length() > 300);
        Case failing = new Case(
                new Regex("(?:" + big.text() + ")|(x(?<=y))+", big.flags()),
                new Input("one, two", 1, 6, true, false, Mode.FIND));
        Case small = Shrinker.shrink(
                failing,
                other -> other.regex().parses()
                        && other.regex().text().contains("(?<=y)")
                        && other.input().text().contains(","));
        assertEquals(new Case(new Regex("(?<=y)"), Input.whole(",", Mode.FIND)), small);
    }
}
