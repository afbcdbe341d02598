package dev.regop.jit;

import dev.regop.ir.study.FirstSet;
import dev.regop.ir.text.CodePointSet;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * Where a node is emitted.
 *
 * @param fail where the node goes if it cannot match, with the stack and the groups as it found them. The position may
 *     be anywhere: the choice that is retried there puts it back
 * @param spills whether locals may be overwritten before a retry, by a later iteration or because the method returns,
 *     so that a choice keeps its state on the stack
 * @param repeated whether a group here may be set already, by an earlier iteration
 * @param optional whether a match can avoid this place
 * @param next holds the code point after the node in every match; null if that is not known
 */
record Site(
        Label fail,
        boolean spills,
        boolean repeated,
        boolean optional,
        boolean inLookahead,
        boolean inLookbehind,
        @Nullable CodePointSet next) {
    /** With {@code repeated}, one group stands in several places, as that of {@code \K} does. */
    static Site top(Label fail, boolean repeated) {
        return new Site(fail, false, repeated, repeated, false, false, null);
    }

    Site failingTo(Label label) {
        return new Site(label, spills, repeated, optional, inLookahead, inLookbehind, next);
    }

    /** For a node that has {@code rest} between it and the end of this site. */
    Site before(FirstSet rest) {
        CodePointSet after = !rest.mayBeEmpty() ? rest.set() : next == null ? null : next.union(rest.set());
        return new Site(fail, spills, repeated, optional, inLookahead, inLookbehind, after);
    }

    /** For one choice among several. */
    Site choice(Label label) {
        return new Site(label, spills, repeated, true, inLookahead, inLookbehind, next);
    }

    /** For the body of a loop. */
    Site iteration(Label label) {
        return new Site(label, true, true, true, inLookahead, inLookbehind, null);
    }

    /** For a body that is never retried once it has matched. */
    Site committed() {
        return new Site(fail, false, repeated, optional, inLookahead, inLookbehind, null);
    }

    Site looking(boolean behind) {
        return new Site(fail, spills, repeated, optional, inLookahead || !behind, inLookbehind || behind, null);
    }

    /** For the root of a method of its own. */
    Site part(Label label) {
        return new Site(label, true, repeated, optional, inLookahead, inLookbehind, next);
    }
}
