package dev.regop.runtime;

import dev.regop.ir.Mode;
import dev.regop.search.Subject;
import dev.regop.search.scratch.Workspace;

/** A step from the first match, which is what every engine finds, toward the one that the pattern's rules report. */
interface Finish {
    /** Gives the new span, and may change the groups. */
    long apply(Mode mode, Subject subject, long match, int[] groups, Workspace workspace);

    /** The same step for UTF-8 input. */
    default Finish forUtf8() {
        return this;
    }

    /** What the step does, for {@code explain()}. */
    String describe();
}
