package dev.regop.runtime.searcher.interpret;

import static dev.regop.runtime.searcher.interpret.MatchState.FAIL;
import static dev.regop.runtime.searcher.interpret.MatchState.NO_CALL;

import dev.regop.ir.program.Program;
import dev.regop.ir.program.Regop;
import dev.regop.ir.tree.Node.Call;
import dev.regop.search.Subject;
import dev.regop.search.scratch.SearchLimits;
import dev.regop.search.scratch.Workspace;

/**
 * The interpreter's calls of groups. A call leaves a record on the trail, so that it can be backtracked into after it
 * has returned: its GOSUB and position, whether it lies in a lookaround, then every register as it was. One register
 * points to the innermost record.
 */
record Calls(MatchState state, Program program, Subject subject, Trail trail, Workspace workspace) {
    private static final int HEADER = 2;

    int enter(int index) {
        Regop call = program.at(index);
        state.callRegister = call.register;
        refuseEndless(call);
        int record = trail.top();
        trail.push(Trail.DATA, index, state.pos);
        trail.push(Trail.DATA, state.inLookahead(call) ? 1 : 0, state.inLookbehind(call) ? 1 : 0);
        for (int register = 0; register < program.registerCount(); register++) {
            trail.push(Trail.DATA, trail.get(register), 0);
        }
        workspace.spend(program.registerCount(), state.pos);
        trail.write(call.register, record);
        return call.partner;
    }

    /** A group that is called again before any text has been consumed would go on calling itself. */
    private void refuseEndless(Regop call) {
        int record = trail.get(call.register);
        for (; record != NO_CALL && trail.second(record) == state.pos; record = saved(record, call.register)) {
            if (caller(record).partner == call.partner) {
                throw workspace.stop(
                        SearchLimits.Cause.RECURSION,
                        "Endless recursion: the call at index "
                                + call.node.span().start()
                                + " of the pattern reaches itself without consuming any input");
            }
        }
    }

    /** Whether a RETURN ends a call, and is not just passed on the way through its group. */
    boolean endsCall(Regop exit) {
        int record = trail.get(exit.register);
        return record != NO_CALL && caller(record).partner == exit.partner;
    }

    int leave(Regop exit) {
        if (!endsCall(exit)) {
            return exit.next;
        }
        int record = trail.get(exit.register);
        for (int register = 0; register < program.registerCount(); register++) {
            // The position of \K outlives a call.
            if (register != program.keepRegister()) {
                trail.set(register, saved(record, register));
            }
        }
        workspace.spend(program.registerCount(), state.pos);
        // A group that stands in a lookahead may have read past the region.
        Regop call = caller(record);
        return state.pos <= subject.limit(state.inLookahead(call)) ? call.next : FAIL;
    }

    /** The group that the innermost call runs. There must be one. */
    int innermostGroup() {
        return ((Call) caller(state.innermostCall()).node).group();
    }

    private Regop caller(int record) {
        return program.at(trail.first(record));
    }

    private int saved(int record, int register) {
        return trail.first(record + Trail.FRAME * (HEADER + register));
    }
}
