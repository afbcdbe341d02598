package dev.regop.runtime;

import dev.regop.ir.rewrite.Rewrites;
import dev.regop.ir.text.WordRule;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Tree;
import dev.regop.parser.JavaSyntax;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Trees from pattern text, and pattern text from trees. */
public final class Trees {
    private Trees() {}

    public static Tree parse(String regex) {
        return JavaSyntax.parse(regex, 0, WordRule.ASCII, null);
    }

    /** The tree after the rewrites that every pattern gets. */
    public static Node tidy(String regex) {
        return Rewrites.cheap(parse(regex).root(), Set.of());
    }

    /** Close to Java's syntax, but a trie is {@code <one|two>} and an anchor is its regop, as in {@code <SBOL>}. */
    static String spell(Node node) {
        if (node instanceof Node.Exact exact) {
            return exact.text();
        }
        if (node instanceof Node.AnyOf anyOf) {
            return anyOf.set().toString();
        }
        if (node instanceof Node.Trie trie) {
            return "<" + String.join("|", trie.words()) + ">";
        }
        if (node instanceof Node.Sequence sequence) {
            return sequence.items().stream()
                    .map(item -> item instanceof Node.Branch || item instanceof Node.Sequence
                            ? bracket("?:", item)
                            : spell(item))
                    .collect(Collectors.joining());
        }
        if (node instanceof Node.Branch branch) {
            return branch.choices().stream()
                    .map(choice -> choice instanceof Node.Branch ? bracket("?:", choice) : spell(choice))
                    .collect(Collectors.joining("|"));
        }
        if (node instanceof Node.Repeat repeat) {
            return (isAtom(repeat.body()) ? spell(repeat.body()) : bracket("?:", repeat.body())) + quantifier(repeat);
        }
        if (node instanceof Node.Look look) {
            return bracket((look.behind() ? "?<" : "?") + (look.negated() ? "!" : "="), look.body());
        }
        if (node instanceof Node.Wrapper wrapper) {
            return bracket(node instanceof Node.Group ? "" : node instanceof Node.Atomic ? "?>" : "?:", wrapper.body());
        }
        if (node instanceof Node.Boundary boundary) {
            return boundary.negated() ? "\\B" : "\\b";
        }
        return node instanceof Node.BackReference reference
                ? "\\" + reference.group()
                : "<" + ((Node.Assertion) node).anchor().regop() + ">";
    }

    private static boolean isAtom(Node node) {
        return node instanceof Node.Exact exact
                ? exact.text().length() == 1
                : !List.of(Node.Sequence.class, Node.Branch.class, Node.Repeat.class)
                        .contains(node.getClass());
    }

    private static String bracket(String kind, Node body) {
        return "(" + kind + spell(body) + ")";
    }

    private static String quantifier(Node.Repeat repeat) {
        String range = repeat.min() + "," + (repeat.max() == Node.UNBOUNDED ? "" : repeat.max());
        String counts =
                switch (range) {
                    case "0," -> "*";
                    case "1," -> "+";
                    case "0,1" -> "?";
                    default -> "{" + (repeat.min() == repeat.max() ? repeat.min() : range) + "}";
                };
        return switch (repeat.greed()) {
            case GREEDY -> counts;
            case LAZY -> counts + "?";
            case POSSESSIVE -> counts + "+";
        };
    }
}
