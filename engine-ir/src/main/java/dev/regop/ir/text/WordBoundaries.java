package dev.regop.ir.text;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Tests {@code \b} during one search. A mark takes after the character before its run of marks, so long runs are
 * remembered: walking back from each of their positions would be quadratic.
 */
public final class WordBoundaries {
    /** A run of marks up to this long is simply walked. */
    public static final int SHORT_RUN = 32;

    private final CharSequence text;
    private final Encoding encoding;
    private final int start;
    private final int end;

    /** The end of each long run of marks, by its start. */
    private @Nullable TreeMap<Integer, Integer> longRuns;

    /** Nothing outside {@code start} to {@code end} is read. */
    public WordBoundaries(CharSequence text, int start, int end) {
        this.text = text;
        encoding = Encoding.of(text);
        this.start = start;
        this.end = end;
    }

    public boolean wordBefore(WordRule rule, int pos) {
        return pos > start && isWord(rule, encoding.before(text, pos, start), pos);
    }

    public boolean wordAfter(WordRule rule, int pos) {
        return pos < end && isWord(rule, encoding.at(text, pos, end), pos);
    }

    /** Whether a test has met a run of marks too long to walk again and again. */
    public boolean sawLongRun() {
        return longRuns != null;
    }

    private boolean isWord(WordRule rule, int codePoint, int touching) {
        if (rule.isWord(codePoint)) {
            return true;
        }
        if (!rule.attachesMarks() || !WordRule.isMark(codePoint)) {
            return false;
        }
        int runStart = startOfMarks(touching);
        return runStart > start && Character.isLetterOrDigit(encoding.before(text, runStart, start));
    }

    private int startOfMarks(int pos) {
        Map.Entry<Integer, Integer> known = longRuns == null ? null : longRuns.floorEntry(pos);
        if (known != null && pos <= known.getValue()) {
            return known.getKey();
        }
        int runStart = pos;
        while (runStart > start && WordRule.isMark(encoding.before(text, runStart, start))) {
            runStart = encoding.previous(text, runStart, start);
        }
        if (pos - runStart > SHORT_RUN) {
            int runEnd = pos;
            while (runEnd < end && WordRule.isMark(encoding.at(text, runEnd, end))) {
                runEnd += encoding.width(encoding.at(text, runEnd, end));
            }
            longRuns = longRuns == null ? new TreeMap<>() : longRuns;
            longRuns.put(runStart, runEnd);
        }
        return runStart;
    }
}
