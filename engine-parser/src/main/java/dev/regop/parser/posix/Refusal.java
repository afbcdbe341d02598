package dev.regop.parser.posix;

import dev.regop.parser.descent.SyntaxError;

/** A syntax error that knows which code {@code regcomp} has for it. */
public final class Refusal extends SyntaxError {
    private static final long serialVersionUID = 1;

    /** The names in {@code regex.h}. */
    public enum Code {
        REG_ECOLLATE,
        REG_ECTYPE,
        REG_EESCAPE,
        REG_ESUBREG,
        REG_EBRACK,
        REG_EPAREN,
        REG_EBRACE,
        REG_BADBR,
        REG_ERANGE,
        REG_BADRPT,
        REG_ESIZE
    }

    private final Code code;

    Refusal(Code code, String reason, String pattern, int index) {
        super(reason, pattern, index);
        this.code = code;
    }

    public Code code() {
        return code;
    }
}
