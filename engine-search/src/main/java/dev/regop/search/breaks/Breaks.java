package dev.regop.search.breaks;

import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.Encoding;
import java.util.BitSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Tests one kind of break during one search. The rules look at <em>units</em>: a code point with the marks that attach
 * to it. They walk over a run of marks, spaces or the like only from its ends, so testing every position is linear.
 * Flags are the exception, since they pair up from the start of their run, and so a long run of them is remembered.
 *
 * @param <K> the part that a code point plays in the rules
 */
public abstract sealed class Breaks<K extends Enum<K>> permits WordBreaks, SentenceBreaks, LineBreaks {
    /** A run of regional indicators up to this long is simply counted. */
    private static final int SHORT_RUN = 32;

    final CharSequence text;
    final Encoding encoding;
    final int start;
    final int end;
    private final Kinds<K> kinds;
    private boolean sawEnd;

    /** The positions in long runs of regional indicators, and those of them that have an odd number before them. */
    private record FlagRuns(BitSet known, BitSet odd) {}

    private @Nullable FlagRuns flagRuns;

    Breaks(Kinds<K> kinds, CharSequence text, int start, int end) {
        this.kinds = kinds;
        this.text = text;
        encoding = Encoding.of(text);
        this.start = start;
        this.end = end;
    }

    /** The rules of an anchor that {@link Anchor#isBreak is a break}. They read only from {@code start} to {@code end}. */
    public static Breaks<?> of(Anchor anchor, CharSequence text, int start, int end) {
        return switch (anchor) {
            case WORD_BREAK -> new WordBreaks(text, start, end);
            case SENTENCE_BREAK -> new SentenceBreaks(text, start, end);
            case LINE_BREAK -> new LineBreaks(text, start, end);
            default -> throw new IllegalArgumentException(anchor + " is no break");
        };
    }

    /** Whether there is a break at {@code pos}. Empty text has none. */
    public final boolean at(int pos) {
        if (pos >= end) {
            sawEnd = true;
            return start < end;
        }
        return pos <= start ? breaksAtStart() : !encoding.splits(text, pos, start, end) && breaksInside(pos);
    }

    /** Whether an answer so far might have been different if the text went on. */
    public final boolean sawEnd() {
        return sawEnd;
    }

    /** Whether a test has met a run of flags too long to count again and again. */
    public final boolean sawLongRun() {
        return flagRuns != null;
    }

    boolean breaksAtStart() {
        return true;
    }

    abstract boolean breaksInside(int pos);

    /** Whether this kind attaches to what comes before it. */
    final boolean isMark(K kind) {
        return kinds.marks.contains(kind);
    }

    /** Whether marks attach to this kind. */
    final boolean takesMarks(K kind) {
        return !kinds.bare.contains(kind);
    }

    /** The kind of the code point that starts at {@code pos}. */
    final K kindAt(int pos) {
        sawEnd |= pos >= end;
        return pos < start || pos >= end ? kinds.edge : kinds.of(encoding.at(text, pos, end));
    }

    /** The kind of the code point that ends at {@code pos}. */
    final K kindBefore(int pos) {
        return pos <= start ? kinds.edge : kinds.of(encoding.before(text, pos, start));
    }

    /** The start of the unit that ends at {@code pos}. Before the first unit, that is outside the text. */
    final int previous(int pos) {
        if (pos <= start) {
            return start - 1;
        }
        int unit = encoding.previous(text, pos, start);
        while (unit > start && isMark(kindAt(unit)) && takesMarks(kindBefore(unit))) {
            unit = encoding.previous(text, unit, start);
        }
        return unit;
    }

    /** The end of the unit that starts at {@code pos}, where marks attach. */
    final int next(int pos) {
        int unitEnd = pos;
        do {
            unitEnd += encoding.width(encoding.at(text, unitEnd, end));
        } while (unitEnd < end && isMark(kindAt(unitEnd)));
        return unitEnd;
    }

    /** The start of the last unit, from {@code unit} backwards, that is of none of the {@code skipped} kinds. */
    final int skipBack(int unit, Set<K> skipped) {
        int found = unit;
        while (skipped.contains(kindAt(found))) {
            found = previous(found);
        }
        return found;
    }

    /** Whether an odd number of regional indicators, whose kind is {@code half}, stands just before {@code pos}. */
    final boolean isInsideFlag(int pos, K half) {
        if (flagRuns != null && flagRuns.known.get(pos)) {
            return flagRuns.odd.get(pos);
        }
        int count = 0;
        int runStart = pos;
        for (int unit = previous(pos); kindAt(unit) == half; unit = previous(unit)) {
            runStart = unit;
            count++;
        }
        if (count > SHORT_RUN) {
            remember(runStart, half);
        }
        return count % 2 == 1;
    }

    private void remember(int runStart, K half) {
        FlagRuns runs = flagRuns != null ? flagRuns : new FlagRuns(new BitSet(), new BitSet());
        boolean odd = false;
        for (int unit = runStart; unit < end && kindAt(unit) == half; unit = next(unit)) {
            runs.known.set(unit);
            if (odd) {
                runs.odd.set(unit);
            }
            odd = !odd;
        }
        flagRuns = runs;
    }
}
