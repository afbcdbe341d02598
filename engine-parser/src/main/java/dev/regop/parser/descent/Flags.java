package dev.regop.parser.descent;

import dev.regop.ir.text.CaseFolding;

/** The flag bits of {@code java.util.regex.Pattern}, in which every dialect takes its flags. */
public final class Flags {
    public static final int UNIX_LINES = 1;
    public static final int CASE_INSENSITIVE = 2;
    public static final int COMMENTS = 4;
    public static final int MULTILINE = 8;
    public static final int LITERAL = 16;
    public static final int DOTALL = 32;
    public static final int UNICODE_CASE = 64;
    public static final int CANON_EQ = 128;
    public static final int UNICODE_CHARACTER_CLASS = 256;

    private Flags() {}

    /** The given flags and those that they imply. */
    public static int withImplied(int flags) {
        return (flags & UNICODE_CHARACTER_CLASS) != 0 ? flags | UNICODE_CASE : flags;
    }

    public static CaseFolding folding(int flags) {
        if ((flags & CASE_INSENSITIVE) == 0) {
            return CaseFolding.NONE;
        }
        return (flags & UNICODE_CASE) != 0 ? CaseFolding.UNICODE : CaseFolding.ASCII;
    }
}
