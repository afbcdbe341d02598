package dev.regop.parser.jdk;

import dev.regop.ir.text.Anchor;
import dev.regop.parser.descent.Cursor;
import dev.regop.parser.descent.Flags;
import dev.regop.parser.descent.Source;

/** A cursor that, under COMMENTS, passes white space and comments. */
final class JavaCursor extends Cursor {
    JavaCursor(Source source, int flags) {
        super(source, flags);
    }

    @Override
    protected void skipIgnored() {
        if (has(Flags.COMMENTS)) {
            skipSpacingAndComments();
        }
    }

    private void skipSpacingAndComments() {
        for (int next = peekRaw(); next == '#' || next == ' ' || (next >= '\t' && next <= '\r'); next = peekRaw()) {
            take();
            while (next == '#' && !endsComment(peekRaw())) {
                take();
            }
        }
    }

    /** What ends a comment is not part of it: a NUL, or a terminator that is not white space, is then a literal. */
    private boolean endsComment(int next) {
        return next == END || next == 0 || (has(Flags.UNIX_LINES) ? next == '\n' : Anchor.TERMINATORS.contains(next));
    }
}
