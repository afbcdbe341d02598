package dev.regop.search;

import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.Encoding;
import dev.regop.ir.text.WordBoundaries;
import dev.regop.ir.text.WordRule;
import dev.regop.ir.tree.Node.Boundary;
import dev.regop.search.breaks.Breaks;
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

    private @Nullable WordBoundaries boundaries;
    private @Nullable Map<Anchor, Breaks<?>> breaks;

    public Subject(CharSequence text, int from, int to, int bounds, int lastEnd) {
        this.text = text;
        encoding = Encoding.of(text);
        this.from = from;
        this.to = to;
        this.bounds = bounds;
        this.lastEnd = lastEnd;
        lookStart = Bounds.start(from, bounds, Bounds.TRANSPARENT);
        lookEnd = Bounds.end(text, to, bounds, Bounds.TRANSPARENT);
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
