package dev.regop.runtime.searcher.fused;

import dev.regop.ir.OutOfLine;
import dev.regop.ir.fused.FusedProgram;
import dev.regop.ir.fused.Step;
import dev.regop.ir.fused.Telltale;
import dev.regop.ir.text.Input;
import dev.regop.search.Match;
import dev.regop.search.Prefilter;
import dev.regop.search.Searcher;
import dev.regop.search.StartSearch;
import dev.regop.search.Subject;
import dev.regop.search.scratch.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * A search by the fused interpreter, the engine between the first search and generated code.
 *
 * <p>A generated class starts in HotSpot's interpreter and queues for its compilers, pattern by pattern. This engine is
 * the same few methods for all patterns, so it is at full speed for a pattern's first search, and for thousands of rules.
 * It is faster than a plain interpreter by doing more in each step and by leaving fewer choices open: see {@link Step}
 * and {@link Window}. Such steps are known as superinstructions (Ertl and Gregg, 2003).
 */
public final class FusedSearch implements Searcher {
    /** A scan may compare this much at every index, and counts none of it. */
    private static final int LONGEST_PREFIX = 32;

    private final FusedProgram program;
    private final @Nullable StartSearch starts;
    private final int stepsPerUnit;
    private final boolean tellsEnd;

    // Most searches of a rule list end on these, so they are one load away.
    private final boolean hasOneStart;
    private final int minLength;
    private final Step entry;
    private final @Nullable String prefix;
    private final @Nullable Prefilter filter;
    private final @Nullable Prefilter gate;

    /**
     * @param starts null if there has been no study. The program's own first steps then rule out starts
     * @param scans whether the mode of the search allows more than one start
     * @param stepsPerUnit the rate of work at which it gives up, or 0 for never
     * @param tellsEnd whether the program is that of the tree as parsed, so that its end flags are the JDK's
     * @param hasLimits if so it does not scan for its own prefix, which would check none of them
     */
    public FusedSearch(
            FusedProgram program,
            @Nullable StartSearch starts,
            boolean scans,
            int stepsPerUnit,
            boolean tellsEnd,
            boolean hasLimits) {
        this.program = program;
        this.starts = starts;
        this.stepsPerUnit = stepsPerUnit;
        this.tellsEnd = tellsEnd;
        hasOneStart = !scans || program.isAnchored();
        minLength = starts == null ? 0 : starts.minLength();
        entry = program.entry();
        String whole = hasLimits && !hasOneStart ? null : program.prefix();
        prefix = whole == null || whole.length() <= LONGEST_PREFIX ? whole : whole.substring(0, LONGEST_PREFIX);
        filter = starts == null ? null : starts.filter();
        gate = starts == null ? null : starts.gate();
    }

    /** Whether a search that fails has read to the end. */
    public boolean scans() {
        return !hasOneStart;
    }

    /** A look that needs no memory: whether there is plainly no match. It tells nothing of the end of the input. */
    public boolean rulesOut(CharSequence text, int start, int to) {
        if (to - start < minLength) {
            return true;
        }
        boolean noStart = hasOneStart
                ? start < to && failsAtOnce(text, start, to)
                : (filter != null || prefix != null) && window(text, start, to) == Match.NONE;
        return noStart || (gate != null && gate.window(text, start, to) == Match.NONE);
    }

    /** The same for the only start, where that leaves the end flags as the JDK's search would: both clear. */
    public boolean refusesFirstUnit(CharSequence text, int start, int to) {
        return tellsEnd
                && hasOneStart
                && start < to
                && !entry.admits(Input.of(text).unitAt(text, start));
    }

    /** Where a text that has been ruled out at its only start differs, as a {@link Telltale}. */
    public int telltale(String text, int start, int to) {
        return Telltale.of(program, text, start, to);
    }

    private boolean failsAtOnce(CharSequence text, int start, int to) {
        Input input = Input.of(text);
        return prefix != null ? !input.startsWith(text, prefix, start, to) : !entry.admits(input.unitAt(text, start));
    }

    /** The next starts that are worth a look, as a {@link Prefilter} gives them. */
    private long window(CharSequence text, int start, int to) {
        if (filter != null) {
            return filter.window(text, start, to);
        }
        Input input = Input.of(text);
        if (hasOneStart || prefix == null || !input.suitsIndexOf(text, start, to)) {
            return Match.of(start, to);
        }
        int hit = input.indexOf(text, prefix, start);
        return hit < 0 || hit > to ? Match.NONE : Match.of(hit, hit);
    }

    @Override
    @OutOfLine
    public long search(Subject subject, int start, int[] groups, Workspace workspace) {
        boolean isWhole = subject.failedBefore < 0;
        int last = starts != null ? starts.lastStart(start, subject.to, subject.lastEnd) : subject.to;
        long match = tryWindows(subject, start, hasOneStart ? Math.min(last, start) : last, groups, workspace);
        subject.toldEnd = tellsEnd && isWhole;
        return match;
    }

    private long tryWindows(Subject subject, int origin, int last, int[] groups, Workspace workspace) {
        Machine machine = null;
        for (int start = origin; start <= last; start = subject.failedBefore) {
            long window = window(subject.text, start, subject.to);
            int first = Match.start(window);
            if (window == Match.NONE || first > last) {
                break;
            }
            if (machine == null) {
                if (gate != null && gate.window(subject.text, first, subject.to) == Match.NONE) {
                    break;
                }
                workspace.begin(origin, stepsPerUnit);
                machine = new Machine(program, subject, workspace);
            }
            long match = machine.tryStarts(origin, first, Math.min(last, Math.max(first, Match.end(window))), groups);
            if (match != Match.NONE) {
                return match;
            }
        }
        return Match.NONE;
    }
}
