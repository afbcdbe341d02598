package dev.regop.parser.posix;

import dev.regop.parser.descent.Flags;

/** What the JDK's flag bits mean to a POSIX pattern, and two more bits that stand for options of {@code regexec}. */
public final class PosixFlags {
    /** REG_NOTBOL: {@code ^} does not match at the start of the input. */
    public static final int NOT_BOL = 1 << 16;

    /** REG_NOTEOL: {@code $} does not match at the end of the input. */
    public static final int NOT_EOL = 1 << 17;

    private PosixFlags() {}

    /** The given flags and those that they imply, unless one has no meaning here. */
    static int checked(int bits) {
        refuse(bits, Flags.UNIX_LINES, "UNIX_LINES", "only \\n ever ends a line");
        refuse(bits, Flags.COMMENTS, "COMMENTS", "there are no comments");
        refuse(bits, Flags.LITERAL, "LITERAL", "Syntax.quote makes a literal");
        refuse(bits, Flags.DOTALL, "DOTALL", ". matches \\n unless MULTILINE is set");
        refuse(bits, Flags.CANON_EQ, "CANON_EQ", "text is compared by code points");
        return Flags.withImplied(bits);
    }

    private static void refuse(int bits, int flag, String name, String why) {
        if ((bits & flag) != 0) {
            throw new IllegalArgumentException(
                    "The flag " + name + " has no meaning in POSIX and GNU syntax, where " + why);
        }
    }
}
