package dev.regop.cli.grep;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.regop.Matcher;
import dev.regop.Pattern;
import dev.regop.cli.grep.Query.Extent;
import dev.regop.cli.text.Utf8Bytes;

/** The matches of one pattern in one line, as {@code -w} and {@code -x} allow them. Positions count from its start. */
final class Cursor {
    private final Matcher matcher;
    private final Extent extent;
    private final byte[] bytes;
    private final int offset;
    private final int length;

    Cursor(Pattern pattern, Extent extent, byte[] bytes, int from, int to) {
        this.matcher = pattern.utf8Matcher(bytes, from, to - from);
        this.extent = extent;
        this.bytes = bytes;
        this.offset = from;
        this.length = to - from;
    }

    /** Holds the match. */
    Matcher matcher() {
        return matcher;
    }

    boolean first() {
        return switch (extent) {
            case FREE -> matcher.find();
            case WORDS -> findWords(0);
            case LINE -> matcher.matches();
        };
    }

    /** Finds the match after {@code last}, which may be that of another pattern. */
    boolean after(Matcher last) {
        if (extent == Extent.FREE && last.equals(matcher)) {
            return matcher.find(); // What may follow an empty match depends on the dialect.
        }
        int from = last.end() > last.start() ? last.end() : afterCharacter(last.end());
        if (extent == Extent.LINE || from > length) {
            return false;
        }
        return matcher.start() >= from || (extent == Extent.WORDS ? findWords(from) : matcher.find(from));
    }

    /** As GNU grep does: at each start, tries the longest match and then shorter ones. */
    private boolean findWords(int from) {
        matcher.useTransparentBounds(true).useAnchoringBounds(false);
        int at = from;
        while (at <= length && matcher.find(at)) {
            at = matcher.start();
            if (!isInWord(at - 1) && shortenToWordEnd(at)) {
                return true;
            }
            do {
                at = afterCharacter(at);
            } while (isInWord(at - 1));
        }
        return false;
    }

    private boolean shortenToWordEnd(int start) {
        while (isInWord(matcher.end())) {
            int end = matcher.end();
            while (end > start && isInWord(end)) {
                end--;
            }
            if (end == start || !matcher.region(start, end).lookingAt() || matcher.end() == start) {
                return false;
            }
        }
        return true;
    }

    private int afterCharacter(int at) {
        int next = at + 1;
        while (next < length && Utf8Bytes.isContinuation(bytes[offset + next])) {
            next++;
        }
        return next;
    }

    /** Tells whether a byte is part of a letter, a digit, a combining mark or an underscore. */
    private boolean isInWord(int at) {
        if (at < 0 || at >= length) {
            return false;
        }
        int c = bytes[offset + at] >= 0 ? bytes[offset + at] : codePointAround(offset + at);
        return c == '_'
                || Character.isAlphabetic(c)
                || Character.isDigit(c)
                || Character.getType(c) == Character.NON_SPACING_MARK;
    }

    private int codePointAround(int index) {
        int lead = index;
        while (Utf8Bytes.isContinuation(bytes[lead])) {
            lead--;
        }
        return new String(bytes, lead, Math.min(4, offset + length - lead), UTF_8).codePointAt(0);
    }
}
