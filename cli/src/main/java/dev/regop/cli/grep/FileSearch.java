package dev.regop.cli.grep;

import dev.regop.MatchLimitException;
import dev.regop.cli.io.Bookmark;
import dev.regop.cli.io.UserError;
import dev.regop.cli.text.CleanUtf8;
import dev.regop.cli.text.LineWindow;
import dev.regop.cli.text.Lines;
import java.io.FilterInputStream;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The search of one file: selects lines, and hands them to the printer with their context. */
final class FileSearch {
    private final String file;
    private final Query query;
    private final OutputOptions options;
    private final Printer printer;
    private final long mostSelected;

    /** Set if the input is to be left just after the last line that {@code -m} allows. */
    private final @Nullable Bookmark bookmark;

    /** Counting the lines can take as long as searching them, so it is left out if no number is likely to be shown. */
    private final boolean countsLines;

    private long linesPassed;
    private long selected;
    private long lastSelected;

    /** The number of the last line that was printed, or 0. */
    private long lastPrinted;

    private long contextOwed;
    private boolean binary;
    private boolean withheldBinary;

    FileSearch(String file, Query query, OutputOptions options, Printer printer, @Nullable Bookmark bookmark) {
        this.file = file;
        this.query = query;
        this.options = options;
        this.printer = printer;
        this.mostSelected = options.mostSelected();
        this.bookmark = bookmark;
        this.countsLines =
                options.showsLineNumbers() || options.hasContext() || query.mayPassLimit() || bookmark != null;
    }

    long selected() {
        return selected;
    }

    /** Tells whether a line was selected but not printed, because the file is binary. */
    boolean withheldBinary() {
        return withheldBinary;
    }

    void read(CleanUtf8 text) throws IOException {
        long linesKept = options.printsLines() ? options.linesBefore() : 0;
        LineWindow window = new LineWindow(options.binaryAsText ? text : new NulAsLineEnd(text), linesKept);
        while ((wantsMore() || contextOwed > 0) && window.advance()) {
            binary = text.sawNul() && !options.binaryAsText;
            contextOwed = binary ? 0 : contextOwed;
            try {
                search(window.bytes(), window.start(), window.end());
            } catch (MatchLimitException e) {
                throw new UserError(file + (countsLines ? ":" + (linesPassed + 1) : "") + ": " + e.getMessage(), e);
            }
        }
        if (bookmark != null && selected == mostSelected) {
            bookmark.leaveAfter(lastSelected, text.lineEnds() + (options.binaryAsText ? "" : "\0"));
        } else if (bookmark != null) {
            bookmark.leaveAtEnd();
        }
    }

    private boolean wantsMore() {
        return selected < mostSelected && !withheldBinary;
    }

    private void search(byte[] bytes, int from, int to) {
        LineFinder finder = new LineFinder(query, bytes, from, to);
        int at = from;
        while (at < to && wantsMore()) {
            try {
                finder.find();
            } catch (MatchLimitException e) {
                take(!options.invert, bytes, at, finder.start());
                throw e;
            }
            take(!options.invert, bytes, at, finder.start());
            take(options.invert, bytes, finder.start(), finder.next());
            at = finder.next();
        }
        pass(bytes, at, to);
    }

    /** Deals with a run of lines, which are all to be passed over or all to be selected. */
    private void take(boolean passOver, byte[] bytes, int from, int to) {
        int at = from;
        while (!passOver && at < to && wantsMore()) {
            int next = options.invert ? Lines.next(bytes, at) : to;
            select(bytes, at, next);
            at = next;
        }
        pass(bytes, at, to);
    }

    private void pass(byte[] bytes, int from, int to) {
        int at = from;
        for (; contextOwed > 0 && at < to; contextOwed--) {
            at = print(linesPassed + 1, false, bytes, at);
            linesPassed++;
        }
        linesPassed += countsLines ? Lines.count(bytes, at, to) : 0;
    }

    private void select(byte[] bytes, int start, int next) {
        selected++;
        lastSelected = linesPassed + 1;
        if (options.printsLines() && binary) {
            withheldBinary = true;
        } else if (options.printsLines()) {
            printContextBefore(bytes, start);
            print(linesPassed + 1, true, bytes, start, next);
            contextOwed = options.linesAfter();
        }
        linesPassed++;
    }

    private void printContextBefore(byte[] bytes, int start) {
        long unprinted = linesPassed - lastPrinted;
        long lines = Math.min(options.linesBefore(), unprinted);
        if (options.hasContext() && (lastPrinted == 0 || lines < unprinted)) {
            printer.gap();
        }
        for (int at = Lines.back(bytes, start, lines); at < start; lines--) {
            at = print(linesPassed + 1 - lines, false, bytes, at);
        }
    }

    private int print(long number, boolean isSelected, byte[] bytes, int start) {
        return print(number, isSelected, bytes, start, Lines.next(bytes, start));
    }

    private int print(long number, boolean isSelected, byte[] bytes, int start, int next) {
        printer.line(new Line(file, number, isSelected, bytes, start, next - 1));
        lastPrinted = number;
        return next;
    }

    /** As in grep, a NUL ends a line. Otherwise a disk image could be one line of gigabytes. */
    private static final class NulAsLineEnd extends FilterInputStream {
        private final CleanUtf8 text;

        NulAsLineEnd(CleanUtf8 text) {
            super(text);
            this.text = text;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = text.read(into, offset, length);
            for (int i = offset; text.sawNul() && i < offset + count; i++) {
                into[i] = into[i] == 0 ? (byte) '\n' : into[i];
            }
            return count;
        }
    }
}
