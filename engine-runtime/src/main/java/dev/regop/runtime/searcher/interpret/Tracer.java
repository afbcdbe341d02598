package dev.regop.runtime.searcher.interpret;

import dev.regop.ir.program.Program;
import dev.regop.ir.program.Regop;
import dev.regop.ir.study.Study;
import dev.regop.ir.text.Printable;
import dev.regop.search.Goal;
import dev.regop.search.Match;
import dev.regop.search.Prefilter;
import dev.regop.search.StartSearch;
import dev.regop.search.Starts;
import dev.regop.search.Subject;
import dev.regop.search.scratch.Workspace;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Runs a search and writes down what happens. It extends the interpreter and wraps the filters, so those test for no
 * tracing. Until this class is loaded, HotSpot binds the methods that it overrides as if they were final.
 */
public final class Tracer {
    private static final int CONTEXT = 8;
    private static final int COLUMN = 2 * CONTEXT + 8;

    private final Study study;
    private final Program program;
    private final Subject subject;
    private final List<String> regops;
    private final StringBuilder out;
    private final int maxLines;
    private int lines;

    /** The first position that has been neither tried nor passed over. */
    private int untried;

    /** A tracer that appends up to {@code maxLines} lines to {@code out}. */
    public Tracer(Study study, Subject subject, int maxLines, StringBuilder out) {
        this.study = study;
        this.subject = subject;
        this.maxLines = maxLines;
        this.out = out;
        program = Program.of(study, Program.Form.THREADED);
        regops = program.toString().lines().toList();
    }

    /** Runs {@code steps}, which call the other methods, until they are done or the trace is full. */
    public void record(Runnable steps) {
        try {
            steps.run();
        } catch (CutOff full) {
            out.append("  cut off after " + maxLines + (maxLines == 1 ? " line\n" : " lines\n"));
        }
    }

    /** Searches from the start of the subject, and gives a {@link Match}. */
    public long search(StartSearch starts, int[] groups, Workspace workspace) {
        starts.describe().forEach(step -> write("plan: " + step));
        if (subject.to < starts.minLength()) {
            write("start search: the text is too short");
        }
        StartSearch watched = starts.withFilter(watch(starts.filter())).withGate(watch(starts.gate()));
        Starts candidates = new Starts(watched, subject, 0);
        workspace.begin(0, 0);
        long match = new InterpretedSearch(study, program.form(), watched, 0, Goal.FIRST_MATCH)
                .run(new Traced(workspace), subject, candidates, candidates.next(0), groups);
        if (match == Match.NONE) {
            passOver(subject.to + 1);
        }
        return match;
    }

    /** Writes down a part of the subject, which is unset if it ends below zero. */
    public void writePart(String name, int start, int end) {
        write(
                end < 0
                        ? name + " unset"
                        : name + " " + start + ".." + end + " <"
                                + Printable.excerpt(subject.text, start, end, 5 * CONTEXT) + ">");
    }

    private @Nullable Prefilter watch(@Nullable Prefilter filter) {
        return filter == null ? null : new Watched(filter);
    }

    private void passOver(int end) {
        if (untried < end) {
            write("start search: rules out " + positions(untried, end - 1));
        }
        untried = end + 1;
    }

    private static String positions(int first, int last) {
        return first == last ? Integer.toString(first) : first + " to " + last;
    }

    /** The position, the text on both sides of it, and a regop: {@code 3 <foo> <dbar>  2: OPEN1(3)}. */
    private void writeStep(int pos, int index, String remark) {
        int from = Math.max(0, pos - CONTEXT);
        from += from > 0 && Character.isLowSurrogate(subject.text.charAt(from)) ? 1 : 0;
        String context = "<" + Printable.excerpt(subject.text, from, pos, CONTEXT) + "> <"
                + Printable.excerpt(subject.text, pos, subject.to, CONTEXT) + ">";
        write(String.format(Locale.ROOT, "%4d ", pos)
                + Printable.padded(context, COLUMN)
                + regops.get(index - 1)
                + remark);
    }

    public void write(String line) {
        if (lines++ == maxLines) {
            throw new CutOff();
        }
        out.append("  ").append(line).append('\n');
    }

    private final class Watched implements Prefilter {
        private final Prefilter filter;

        Watched(Prefilter filter) {
            this.filter = filter;
        }

        @Override
        public long window(CharSequence text, int start, int to) {
            long window = filter.window(text, start, to);
            String answer = window == Match.NONE ? "not found" : "allows " + allowed(window);
            write("start search: from " + start + ", " + describe() + ": " + answer);
            return window;
        }

        private String allowed(long window) {
            return positions(Match.start(window), Math.min(Match.end(window), subject.to));
        }

        @Override
        public String describe() {
            return filter.describe();
        }
    }

    private final class Traced extends Interpreter {
        Traced(Workspace workspace) {
            super(program, Tracer.this.subject, workspace, null);
        }

        @Override
        int matchAt(int start) {
            passOver(start);
            write("try at " + start);
            return super.matchAt(start);
        }

        @Override
        int ruledOut(int start, boolean bumpsAlong) {
            int last = super.ruledOut(start, bumpsAlong);
            if (last > start && start < subject.to) {
                untried = Math.min(last, subject.to) + 1;
                write("this failure also rules out " + positions(start + 1, untried - 1));
            }
            return last;
        }

        @Override
        int step(Regop regop, int index) {
            int before = pos;
            int next = super.step(regop, index);
            writeStep(before, index, next == FAIL ? "  fails" : "");
            return next;
        }

        @Override
        int retry(int index, int saved) {
            int before = pos;
            int next = super.retry(index, saved);
            writeStep(before, index, next == FAIL ? "  backtrack, fails" : "  backtrack");
            return next;
        }
    }

    /** Ends a search whose trace is full. */
    private static final class CutOff extends RuntimeException {
        private static final long serialVersionUID = 1;

        CutOff() {
            super(null, null, false, false);
        }
    }
}
