package dev.regop.ir.rewrite;

import dev.regop.ir.study.Shapes;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Utf16;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.AnyOf;
import dev.regop.ir.tree.Node.Branch;
import dev.regop.ir.tree.Node.Exact;
import dev.regop.ir.tree.Node.Trie;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes a branch of literal words a trie: {@code foo|bar}. The trie keeps their order, so this is always sound.
 *
 * <p>One walk along the text then finds every word that stands there, as with Perl's TRIE regop (perlreguts). They are
 * tried in the pattern's order and not by length: on "int", {@code in|int} gives "in".
 */
final class Tries {
    /** A class this small may be spelled out, since the peephole turns {@code a|b|cd} into {@code [ab]|cd}. */
    private static final int SMALL_CLASS = 64;

    private Tries() {}

    static Node apply(Node node) {
        if (!(node instanceof Branch branch)) {
            return node;
        }
        int exacts = 0;
        int spelled = 0;
        for (Node choice : branch.choices()) {
            if (choice instanceof Exact || choice instanceof Trie) {
                exacts++;
            } else if (choice instanceof AnyOf anyOf && isSmall(anyOf.set())) {
                spelled += anyOf.set().size();
            } else if (!Shapes.isEmpty(choice)) {
                return node;
            }
        }
        // Many classes could spell far more words than the pattern has chars, and fill the heap.
        boolean fits =
                spelled <= SMALL_CLASS + branch.span().end() - branch.span().start();
        return exacts < 2 || !fits ? node : new Trie(words(branch), branch.span());
    }

    private static boolean isSmall(CodePointSet set) {
        return set.size() <= SMALL_CLASS && Utf16.isPlain(set);
    }

    private static List<String> words(Branch branch) {
        List<String> words = new ArrayList<>(branch.choices().size());
        for (Node choice : branch.choices()) {
            if (choice instanceof Exact exact) {
                words.add(exact.text());
            } else if (choice instanceof Trie trie) {
                words.addAll(trie.words());
            } else if (choice instanceof AnyOf anyOf) {
                for (int member : anyOf.set().toArray()) {
                    words.add(Character.toString(member));
                }
            } else {
                words.add("");
            }
        }
        return words;
    }
}
