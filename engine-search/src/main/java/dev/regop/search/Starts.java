package dev.regop.search;

import dev.regop.ir.text.CodePointSet;
import dev.regop.search.scratch.Meter;
import dev.regop.search.scratch.Workspace;
import org.jspecify.annotations.Nullable;

/** Walks through the positions that a {@link StartSearch} leaves to try. Generated code has the same loop inline. */
public final class Starts {
    private final StartSearch plan;
    private final Subject subject;
    private final int origin;
    private final int lastStart;
    private @Nullable Prefilter gate;
    private int windowEnd = -1;

    public Starts(StartSearch plan, Subject subject, int origin) {
        this.plan = plan;
        this.subject = subject;
        this.origin = origin;
        gate = plan.gate();
        lastStart = plan.lastStart(origin, subject.to, subject.lastEnd);
    }

    /** The first position worth trying from {@code from} on, or -1. Ask about ascending positions, from the origin. */
    public int next(int from) {
        CharSequence text = subject.text;
        CodePointSet startClass = plan.startClass();
        for (int start = from; start <= lastStart; start++) {
            if (Meter.isCheckpoint(start)) {
                Workspace.checkLimitsOfThread();
            }
            if (start > windowEnd) {
                start = openWindow(start);
                if (start < 0 || start > lastStart || !passesGate(start)) {
                    return -1;
                }
            }
            if ((startClass == null || startClass.contains(subject.encoding.at(text, start, subject.to)))
                    && !subject.encoding.splits(text, start, origin, subject.to)) {
                return start;
            }
        }
        return -1;
    }

    private boolean passesGate(int start) {
        Prefilter unasked = gate;
        gate = null;
        return unasked == null || unasked.window(subject.text, start, subject.to) != Match.NONE;
    }

    private int openWindow(int from) {
        Prefilter filter = plan.filter();
        long window = filter == null ? Match.of(from, lastStart) : filter.window(subject.text, from, subject.to);
        windowEnd = Match.end(window);
        return Match.start(window);
    }
}
