package dev.regop.runtime.plan;

import dev.regop.ir.Mode;
import dev.regop.ir.Technique;
import dev.regop.ir.text.Input;
import dev.regop.ir.tree.Tree;

/**
 * One kind of search of one kind of text, for one pattern.
 *
 * @param tree as {@link Dialects#prepare} gives it, in the encoding of the input
 * @param input the class of the text; the {@link Traffic} may know a narrower kind
 * @param inRegion whether the search may be confined to a part of the text
 * @param anyMatchWillDo whether the caller only wants to know if there is a match
 */
public record Request(Tree tree, Options options, Mode mode, Input input, boolean inRegion, boolean anyMatchWillDo) {
    boolean uses(Technique technique) {
        return !options.disabled().contains(technique);
    }
}
