package dev.regop.search;

import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.CaseFolding;
import dev.regop.ir.text.Encoding;
import dev.regop.ir.text.WordBoundaries;
import dev.regop.ir.text.WordRule;
import dev.regop.ir.tree.Node.BackReference;
import dev.regop.ir.tree.Node.Boundary;
import dev.regop.search.breaks.Breaks;
import dev.regop.search.scratch.Kept;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The input of one search, with its region and what the search has learnt of it. */
public final class Subject {
    public final CharSequence text;
    public final Encoding encoding;
    public final int from;
    public final int to;

    /** The {@link Bounds} bits. */
    public final int bounds;

    /** Where {@code \G} holds. */
    public final int lastEnd;

    /** How far lookaround and {@code \b} can see. */
    public final int lookStart;

    public final int lookEnd;

    /** Set by the interpreter once more input could have changed the result. */
    public boolean hitEnd;

    /** Set by the interpreter once more input could have lost the match. */
    public boolean requireEnd;

    /** Whether the search is run for those two alone. */
    public boolean wantsEnd;

    /** What earlier searches of the same loop have left, each under the searcher that did. Null unless the loop keeps that. */
    public @Nullable Map<Object, Kept<?>> memories;

    /** Whether the engine that ended the search has noted those two just as the JDK would. */
    public boolean toldEnd;

    /** No match starts before this, so a search that begins again need not go back. -1 until an engine says so. */
    public int failedBefore = -1;

    private @Nullable WordBoundaries boundaries;
    private @Nullable Map<Anchor, Breaks<?>> breaks;

    public Subject(CharSequence text, int from, int to, int bounds, int lastEnd) {
        this.text = text;
        encoding = Encoding.of(text);
        this.from = from;
        this.to = to;
        this.bounds = bounds;
        this.lastEnd = lastEnd;
        boolean seesAll = (bounds & Bounds.TRANSPARENT) != 0;
        lookStart = seesAll ? 0 : from;
        lookEnd = seesAll ? text.length() : to;
    }

    /** All of a text, for a matcher's first search. */
    public static Subject of(CharSequence text) {
        return new Subject(text, 0, text.length(), 0, 0);
    }

    /** How far text may be consumed. */
    public int limit(boolean inLookahead) {
        return inLookahead ? lookEnd : to;
    }

    /** Where the input ends for {@code $}. */
    public int anchorEnd(boolean inLookahead) {
        return Bounds.end(text, to, bounds, Bounds.openingForAnchors(inLookahead));
    }

    public boolean holds(Anchor anchor, int pos, boolean inLookbehind, boolean inLookahead) {
        int start = Bounds.start(from, bounds, Bounds.openingForAnchors(inLookbehind));
        int end = anchorEnd(inLookahead);
        return switch (anchor) {
            case TEXT_START -> pos == start;
            case LINE_START -> Anchor.atLineStart(text, pos, start, end);
            case UNIX_LINE_START -> Anchor.atUnixLineStart(text, pos, start, end);
            case PERL_LINE_START -> Anchor.atPerlLineStart(text, pos, start, end);
            case POSIX_LINE_START -> Anchor.atPosixLineStart(text, pos, start);
            case AFTER_NEWLINE -> Anchor.afterNewline(text, pos, start);
            case BEFORE_NEWLINE -> Anchor.beforeNewline(text, pos, end);
            case PAST_LAST_MATCH -> pos > lastEnd;
            case TEXT_END -> pos == end;
            case LAST_LINE_END -> Anchor.atLastLineEnd(text, pos, end);
            case UNIX_LAST_LINE_END -> Anchor.atUnixLastLineEnd(text, pos, end);
            case LINE_END -> Anchor.atLineEnd(text, pos, end);
            case UNIX_LINE_END -> Anchor.atUnixLineEnd(text, pos, end);
            case WORD_BREAK, SENTENCE_BREAK, LINE_BREAK -> breaks(anchor).at(pos);
            case VISIBLE_START -> pos == lookStart;
            case LAST_MATCH_END -> pos == lastEnd;
            case REGION_END -> pos == to;
        };
    }

    /** As {@link #holds}, and notes what the test has seen of the end of the input. */
    public boolean passes(Anchor anchor, int pos, boolean inLookbehind, boolean inLookahead) {
        boolean holds = holds(anchor, pos, inLookbehind, inLookahead);
        boolean atEnd = pos >= anchorEnd(inLookahead);
        switch (anchor) {
            case LINE_START, UNIX_LINE_START, PERL_LINE_START, BEFORE_NEWLINE, TEXT_END -> hitEnd |= atEnd;
            case LINE_END, UNIX_LINE_END -> dependOnEnd(atEnd);
            case LAST_LINE_END, UNIX_LAST_LINE_END -> dependOnEnd(holds);
            case WORD_BREAK, SENTENCE_BREAK, LINE_BREAK ->
                dependOnEnd(breaks(anchor).sawEnd());
            case TEXT_START, VISIBLE_START, POSIX_LINE_START, AFTER_NEWLINE -> {}
            case LAST_MATCH_END, PAST_LAST_MATCH, REGION_END -> {}
        }
        return holds;
    }

    /** Where a search that began at {@code start}, and was cut off, has to go on. */
    public int firstStartLeft(int start) {
        int first = Math.max(start, Math.min(failedBefore, to));
        while (encoding.splits(text, first, start, to)) {
            first--;
        }
        return first;
    }

    /** For a search that has tried every start in vain, whichever engine ran it. */
    public void ranOutOfStarts() {
        hitEnd = true;
        requireEnd = false;
        toldEnd = true;
    }

    public void dependOnEnd(boolean depends) {
        hitEnd |= depends;
        requireEnd |= depends;
    }

    /** As {@link CaseFolding#endOfCopy}, for the group from {@code start} to {@code end}, and notes a lack of text. */
    public int endOfCopy(BackReference reference, int start, int end, int pos, int limit) {
        int result = reference.folding().endOfCopy(text, start, end, pos, limit);
        if (result < 0 && !hitEnd) {
            // The JDK first asks whether enough chars are left, whatever they are.
            hitEnd = reference.folding().isFull()
                    ? ~result == limit
                    : encoding.hasFewerChars(text, pos, limit, start, end);
        }
        return result;
    }

    /** The rules for an anchor that is a break, with what they have learnt during this search. */
    public Breaks<?> breaks(Anchor anchor) {
        if (breaks == null) {
            breaks = new EnumMap<>(Anchor.class);
        }
        return breaks.computeIfAbsent(anchor, unused -> Breaks.of(anchor, text, lookStart, lookEnd));
    }

    public boolean atBoundary(Boundary boundary, int pos) {
        if (boundaries == null) {
            boundaries = new WordBoundaries(text, lookStart, lookEnd);
        }
        WordRule rule = boundary.rule();
        return boundary.sides().holds(boundaries.wordBefore(rule, pos), boundaries.wordAfter(rule, pos));
    }
}
