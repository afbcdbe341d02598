package dev.regop.runtime.searcher.interpret;

import dev.regop.ir.program.Regop;
import dev.regop.ir.tree.Node.Group;
import dev.regop.search.Subject;
import dev.regop.search.scratch.Workspace;

/**
 * Where an attempt stands: its position, its registers and open choices, and the call that it is in. {@link Scopes},
 * {@link Calls} and {@link Verbs} work on this and know nothing of the loop that runs them. That loop extends this
 * class, so that the position is a field of its own.
 */
abstract class MatchState {
    /** In place of the regop to run next: backtrack. */
    static final int FAIL = Regop.NONE;

    static final int NO_CALL = -1;

    final Subject subject;
    final Workspace workspace;
    final Trail trail;
    int pos;

    /** Where the leading run has stopped short of its maximum, or else where the attempt began. */
    int leadingRunEnd;

    /** The register that points to the innermost call's record on the trail. Known from the first call on. */
    int callRegister = NO_CALL;

    MatchState(Subject subject, Workspace workspace, Trail trail) {
        this.subject = subject;
        this.workspace = workspace;
        this.trail = trail;
    }

    final boolean hasCalled() {
        return callRegister != NO_CALL;
    }

    /** Where the record of the innermost call lies, or {@link #NO_CALL}. */
    final int innermostCall() {
        return hasCalled() ? trail.get(callRegister) : NO_CALL;
    }

    /** Whether the regop, or the call that led to it, lies in a lookahead, where more of the input may be in view. */
    final boolean inLookahead(Regop regop) {
        return regop.inLookahead || (innermostCall() != NO_CALL && trail.first(innermostCall() + Trail.FRAME) != 0);
    }

    final boolean inLookbehind(Regop regop) {
        return regop.place.inLookbehind()
                || (innermostCall() != NO_CALL && trail.second(innermostCall() + Trail.FRAME) != 0);
    }

    /** Ends a group here. */
    final int close(Regop regop) {
        int start = Group.startSlot(((Group) regop.node).number());
        if (start >= 0) {
            if (regop.register != start) {
                trail.set(start, trail.get(regop.register));
            }
            trail.write(start + 1, pos);
        }
        return regop.next;
    }
}
