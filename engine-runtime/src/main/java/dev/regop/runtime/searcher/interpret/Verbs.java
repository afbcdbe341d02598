package dev.regop.runtime.searcher.interpret;

import static dev.regop.runtime.searcher.interpret.MatchState.FAIL;

import dev.regop.ir.program.Op;
import dev.regop.ir.program.Program;
import dev.regop.ir.program.Regop;
import dev.regop.ir.tree.Node.Group;
import dev.regop.ir.tree.Node.Verb;
import dev.regop.search.scratch.Workspace;

/** The interpreter's verbs. Passing one leaves a frame, and backtracking into that frame drops the choices below it. */
final class Verbs {
    private final MatchState state;
    private final Scopes scopes;
    private final Calls calls;
    private final Program program;
    private final Trail trail;
    private final Workspace workspace;

    private boolean committed;
    private int skippedTo = -1;

    Verbs(MatchState state, Scopes scopes, Calls calls, Program program, Workspace workspace) {
        this.state = state;
        this.scopes = scopes;
        this.calls = calls;
        this.program = program;
        trail = state.trail;
        this.workspace = workspace;
    }

    /**
     * Ends the failed attempt at {@code start}, and returns the last start that it rules out. As in perl, a SKIP that
     * moves the search on overrides any COMMIT that the attempt has passed.
     */
    int ruledOut(int start) {
        int last = skippedTo > start ? skippedTo - 1 : committed ? Integer.MAX_VALUE : start;
        committed = false;
        skippedTo = -1;
        return last;
    }

    int pass(int index) {
        Regop regop = program.at(index);
        Verb verb = (Verb) regop.node;
        if (verb.action() == Verb.Action.ACCEPT) {
            return accept(regop);
        }
        if (verb.action() == Verb.Action.COMMIT) {
            // As in perl, this holds even if an atomic group keeps the verb from being backtracked into.
            committed = true;
        }
        trail.push(index, state.pos, 0);
        return regop.next;
    }

    /** Closes the groups around the verb, up to the one that ends a call, a scope or the pattern. */
    private int accept(Regop verb) {
        Regop around = program.at(verb.place.enclosing());
        for (; around.op == Op.OPEN; around = program.at(around.place.enclosing())) {
            Regop after = program.at(around.partner + 1);
            if (((Group) around.node).number() == 0 || (after.op == Op.RETURN && calls.endsCall(after))) {
                break;
            }
            state.close(program.at(around.partner));
        }
        return around.partner;
    }

    int backtrackInto(Regop regop) {
        Verb verb = (Verb) regop.node;
        switch (verb.action()) {
            case PRUNE, COMMIT -> scopes.cutTo(0);
            case THEN -> scopes.cutTo(regop.register < 0 ? 0 : Math.max(0, trail.get(regop.register)));
            case SKIP -> skipTo(verb.name().isEmpty() ? state.pos : lastMark(verb.name()));
            case MARK, ACCEPT -> {}
        }
        return FAIL;
    }

    private void skipTo(int position) {
        if (position >= 0 && scopes.cutTo(0)) {
            skippedTo = position;
        }
    }

    /** The position of the last MARK with this name on the path that led here, or -1. */
    private int lastMark(String name) {
        for (int frame = trail.top() - Trail.FRAME; frame >= 0; frame -= Trail.FRAME) {
            workspace.spend(1, state.pos);
            if (trail.tag(frame) > 0
                    && program.at(trail.tag(frame)).node instanceof Verb verb
                    && program.at(trail.tag(frame)).op == Op.VERB
                    && verb.action() == Verb.Action.MARK
                    && verb.name().equals(name)) {
                return trail.first(frame);
            }
        }
        return -1;
    }
}
