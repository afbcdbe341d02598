package dev.regop.conformance.jdk;

import dev.regop.conformance.jdk.bugs.JdkBug;
import dev.regop.conformance.model.Tally;
import dev.regop.conformance.model.Verdict;

/** Fails a run that excuses or drops too many of its cases. */
final class Caps {
    /** The share of the cases on which the JDK may be stuck. */
    private static final double DROPPED = 0.003;

    /** The cases of one pattern tend to go the same way, so a short run can be this many patterns above a cap. */
    private static final int SPARE_PATTERNS = 3;

    private Caps() {}

    static void enforce(Tally tally, int casesPerPattern) {
        enforce(tally, casesPerPattern, DROPPED);
    }

    static void enforce(Tally tally, int casesPerPattern, double dropped) {
        long spare = (long) SPARE_PATTERNS * casesPerPattern;
        JdkBug.ofThisJdk().forEach(bug -> tally.cap(Verdict.noteFor(bug), bug.cap(), spare));
        tally.cap(Tally.OVER_BUDGET, dropped, spare);
    }
}
