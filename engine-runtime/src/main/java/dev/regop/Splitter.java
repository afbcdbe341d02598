package dev.regop;

import dev.regop.ir.text.Input;
import dev.regop.runtime.Parts;
import dev.regop.search.scratch.Workspace;
import org.jspecify.annotations.Nullable;

/** Walks from one delimiter of a text to the next. */
final class Splitter {
    private final Matcher matcher;
    private final CharSequence text;
    private final int length;

    private int pieceStart;
    private int delimiterStart;
    private int delimiterEnd;

    Splitter(Pattern pattern, CharSequence text) {
        this.matcher = pattern.matcher(text);
        this.text = text;
        this.length = text.length();
    }

    /** Splits all of a text, as {@link Pattern#split(CharSequence, int)} describes. */
    static String[] split(Pattern pattern, CharSequence text, int limit, boolean withDelimiters) {
        Matcher matcher = pattern.matcher(text);
        Parts parts = new Parts(text, limit);
        Workspace shared = pattern.engine().beginOperation();
        try {
            while (parts.wantsCut() && matcher.findNext(shared)) {
                parts.cut(matcher.start(), matcher.end(), withDelimiters);
            }
            return parts.finish();
        } finally {
            pattern.engine().endOperation(shared);
        }
    }

    /** Moves to the next match, unless that is an empty one at the very start, which cuts nothing. */
    boolean findDelimiter(@Nullable Workspace shared) {
        pieceStart = delimiterEnd;
        do {
            if (!matcher.findNext(shared)) {
                return false;
            }
            delimiterStart = matcher.start();
            delimiterEnd = matcher.end();
        } while (delimiterEnd == 0);
        return true;
    }

    /** The text before the delimiter that was just found. */
    String piece() {
        return slice(pieceStart, delimiterStart);
    }

    /** The text after the last delimiter that was found. */
    String rest() {
        return slice(delimiterEnd, length);
    }

    private String slice(int from, int to) {
        return Input.of(text).slice(text, from, to);
    }
}
