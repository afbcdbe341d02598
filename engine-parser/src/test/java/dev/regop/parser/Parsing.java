package dev.regop.parser;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Printable;
import dev.regop.ir.text.WordRule;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Tree;
import java.util.Locale;
import java.util.regex.PatternSyntaxException;

/** Parses patterns for the tests, and spells trees on one line. */
final class Parsing {
    private Parsing() {}

    static Tree tree(String pattern, int flags) {
        return JavaSyntax.parse(pattern, flags, WordRule.ASCII, null);
    }

    static Node root(String pattern) {
        return tree(pattern, 0).root();
    }

    /** The members of a pattern that matches one code point. */
    static CodePointSet set(String pattern) {
        Node root = root(pattern);
        return root instanceof Node.Exact exact ? CodePointSet.of(exact.text()) : ((Node.AnyOf) root).set();
    }

    static PatternSyntaxException error(String pattern, int flags) {
        return assertThrows(PatternSyntaxException.class, () -> tree(pattern, flags));
    }

    /** {@code a(b)*} is spelled {@code seq(<a> greedy0..(group1(<b>)))}. */
    static String spell(Node node) {
        if (node instanceof Node.Exact exact) {
            return "<" + Printable.of(exact.text(), "") + ">";
        } else if (node instanceof Node.AnyOf anyOf) {
            return anyOf.set().toString();
        } else if (node instanceof Node.Composed composed) {
            return "composed" + composed.set();
        } else if (node instanceof Node.Assertion assertion) {
            return assertion.anchor().name();
        } else if (node instanceof Node.Boundary boundary) {
            return (boundary.negated() ? "!" : "") + "boundary:" + boundary.rule();
        } else if (node instanceof Node.BackReference reference) {
            return "ref" + reference.group() + ":" + reference.folding();
        } else if (node instanceof Node.Branch branch
                && branch.choices().get(0) instanceof Node.Exact first
                && first.text().equals("\r\n")) {
            return "\\R";
        }
        return node.children().stream().map(Parsing::spell).collect(joining(" ", label(node) + "(", ")"));
    }

    private static String label(Node node) {
        if (node instanceof Node.Repeat repeat) {
            String max = repeat.max() == Node.UNBOUNDED ? "" : String.valueOf(repeat.max());
            return repeat.greed().name().toLowerCase(Locale.ROOT) + repeat.min() + ".." + max;
        } else if (node instanceof Node.Group group) {
            return "group" + group.number();
        } else if (node instanceof Node.Look look) {
            return (look.negated() ? "!" : "") + (look.behind() ? "behind" : "ahead");
        } else if (node instanceof Node.Atomic) {
            return "atomic";
        }
        return node instanceof Node.Branch ? "or" : "seq";
    }
}
