package dev.regop.runtime.plan;

import dev.regop.ir.Mode;
import dev.regop.ir.Technique;
import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.Input;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Tree;

/**
 * One kind of search of one kind of text, for one pattern.
 *
 * @param regex the text of the pattern, which only reports need
 * @param tree as {@link Dialects#prepare} gives it, in the encoding of the input
 * @param input the class of the text; the {@link Traffic} may know a narrower kind
 * @param inRegion whether the search may be confined to a part of the text
 * @param anyMatchWillDo whether the caller only wants to know if there is a match
 */
public record Request(
        String regex, Tree tree, Options options, Mode mode, Input input, boolean inRegion, boolean anyMatchWillDo) {
    /** Whether the JDK would try no second start. It moves on unless the very first thing in the pattern is {@code \A}. */
    public boolean triesOneStart() {
        return mode != Mode.FIND || triesOneStart(tree);
    }

    public static boolean triesOneStart(Tree tree) {
        Node first = tree.root() instanceof Node.Sequence row && !row.items().isEmpty()
                ? row.items().get(0)
                : tree.root();
        return first instanceof Node.Assertion start && start.anchor() == Anchor.TEXT_START;
    }

    Request with(Options other) {
        return new Request(regex, tree, other, mode, input, inRegion, anyMatchWillDo);
    }

    public boolean uses(Technique technique) {
        return !options.disabled().contains(technique);
    }
}
