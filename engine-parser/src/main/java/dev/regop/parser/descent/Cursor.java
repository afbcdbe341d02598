package dev.regop.parser.descent;

import dev.regop.ir.text.CaseFolding;
import dev.regop.ir.text.Utf16;
import dev.regop.ir.tree.Span;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Reads a source by code points. The raw methods see everything; the others first pass what the dialect ignores. */
public abstract class Cursor {
    /** What is read at the end of the text. */
    public static final int END = -1;

    private final Source source;
    private final String text;
    private int position;

    /** The flags in force at the position. */
    private int flags;

    /** The code point at the position, which is looked at several times. */
    private int next;

    /** Why the text should have gone on, once something has been read from beyond its end. */
    private @Nullable String cutShort;

    protected Cursor(Source source, int flags) {
        this.flags = flags;
        this.source = source;
        this.text = source.text();
        this.next = rawAt(0);
    }

    /** Moves past any spacing and comments that mean nothing here. Unless a dialect says so, there are none. */
    protected void skipIgnored() {}

    public final int flags() {
        return flags;
    }

    public final void setFlags(int flags) {
        this.flags = flags;
    }

    /** Whether any of these flags is in force. */
    public final boolean has(int flag) {
        return (flags & flag) != 0;
    }

    /** How case is ignored here, one code point for one. */
    public final CaseFolding folding() {
        return Flags.folding(flags);
    }

    public final String text() {
        return text;
    }

    /** The index in the text, in chars. */
    public final int position() {
        return position;
    }

    public final void moveTo(int position) {
        this.position = position;
        next = rawAt(position);
    }

    /** Moves back by one code point. */
    public final void stepBack() {
        moveTo(Utf16.previous(text, position, 0));
    }

    /** Reads a code point that is missing at the end. The error comes when something else misses its end too. */
    public final void takeMissing(String reason) {
        cutShort = reason;
    }

    /** Whether exactly the whole text has been read. */
    public final boolean isFinished() {
        return peek() == END && cutShort == null;
    }

    public final int peekRaw() {
        return next;
    }

    /** The code point after the next one, which must be a single char. */
    public final int peekSecondRaw() {
        return rawAt(position + 1);
    }

    private int rawAt(int index) {
        if (index >= text.length()) {
            return END;
        }
        char unit = text.charAt(index);
        return Character.isHighSurrogate(unit) ? source.codePointAt(index) : unit;
    }

    public final int peek() {
        skipIgnored();
        return peekRaw();
    }

    /** Consumes the next code point, which is the one that a peek has just returned. At the end it stays put. */
    public final int take() {
        int codePoint = next;
        moveTo(position + (codePoint == END ? 0 : Character.charCount(codePoint)));
        return codePoint;
    }

    /** Consumes {@code wanted} if it comes next. */
    public final boolean skip(char wanted) {
        boolean found = peek() == wanted;
        if (found) {
            moveTo(position + 1);
        }
        return found;
    }

    /** Consumes {@code wanted}, which has to come next. */
    public final void expect(char wanted, String reason) {
        if (!skip(wanted)) {
            throw errorAtNext(reason);
        }
    }

    /** The value of the next code point as an ASCII digit, or -1. */
    public final int peekDigit(int radix) {
        int codePoint = peek();
        return codePoint < 128 ? Character.digit(codePoint, radix) : -1;
    }

    /** Consumes any digits that come next. The digit that takes their value above {@code most} is an error. */
    public final int takeDigits(int radix, int most, String reason) {
        long value = 0;
        while (peekDigit(radix) >= 0) {
            value = radix * value + Character.digit(take(), radix);
            if (value > most) {
                throw errorAtLast(reason);
            }
        }
        return (int) value;
    }

    public final String textFrom(int start) {
        return text.substring(start, position);
    }

    public final Span span(int start, int end) {
        return source.span(start, end);
    }

    public final Span spanFrom(int start) {
        return source.span(start, position);
    }

    /** An error at the code point that comes next. */
    public final PatternSyntaxException errorAtNext(String reason) {
        return error(0, reason);
    }

    /** An error at the code point consumed last. */
    public final PatternSyntaxException errorAtLast(String reason) {
        return error(-1, reason);
    }

    private PatternSyntaxException error(int offset, String reason) {
        int index = offset;
        for (int i = 0; i < position; i += Character.charCount(rawAt(i))) {
            index++;
        }
        return cutShort == null
                ? Errors.at(source.pattern(), index, reason)
                : Errors.at(source.pattern(), index + 1, cutShort);
    }
}
