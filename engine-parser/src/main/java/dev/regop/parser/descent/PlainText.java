package dev.regop.parser.descent;

import dev.regop.ir.text.CodePointSet;

/** Finds {@link Dialect.Ahead#TEXT} in the dialects that spell their operators as Perl does. */
public final class PlainText {
    /** The characters that are not literals. */
    public static final CodePointSet SPECIAL = CodePointSet.of("()[|.^$*+?{\\");

    private final CodePointSet mayLeadToQuantifier;

    /** A character before one of these may be repeated, and so is no text. */
    public PlainText(String mayLeadToQuantifier) {
        this.mayLeadToQuantifier = CodePointSet.of(mayLeadToQuantifier);
    }

    /** Whether the next character is text. There has to be one. */
    public boolean isNext(Cursor in) {
        return isAt(in.text(), in.position());
    }

    /** Consumes the text that {@link #isNext} has found. */
    public void skip(Cursor in) {
        String text = in.text();
        int end = in.position() + 1;
        while (end < text.length() && isAt(text, end)) {
            end++;
        }
        in.moveTo(end);
    }

    private boolean isAt(String text, int index) {
        char c = text.charAt(index);
        return !SPECIAL.contains(c)
                && !Character.isSurrogate(c)
                && (index + 1 == text.length() || !mayLeadToQuantifier.contains(text.charAt(index + 1)));
    }
}
