package dev.regop.ir.text;

/** A test of a position against the ends of the input or of a line. */
public enum Anchor {
    /** {@code \A}, and {@code ^} without MULTILINE. */
    TEXT_START("SBOL"),
    /** The start of the input or of a line, but never the end of the input: {@code (?m)^}. */
    LINE_START("MBOL"),
    /** The same where only LF ends a line: {@code (?md)^}. */
    UNIX_LINE_START("MBOL-UNIX"),
    /** The same, but also in an empty input: Perl's {@code (?m)^}. */
    PERL_LINE_START("MBOL-PERL"),
    /** The start of the input, or after any LF: {@code ^} under REG_NEWLINE. */
    POSIX_LINE_START("MBOL-POSIX"),
    /** What is left of that under REG_NOTBOL. */
    AFTER_NEWLINE("AFTER-NEWLINE"),
    /** {@code \z}. */
    TEXT_END("EOS"),
    /** The end of the input, or before a terminator that ends it: {@code \Z}, and {@code $} without MULTILINE. */
    LAST_LINE_END("SEOL"),
    /** The same where only LF ends a line: {@code (?d)$}. */
    UNIX_LAST_LINE_END("SEOL-UNIX"),
    /** The end of the input or of a line: {@code (?m)$}. */
    LINE_END("MEOL"),
    /** The same where only LF ends a line: {@code (?md)$}. */
    UNIX_LINE_END("MEOL-UNIX"),
    /** What is left of that under REG_NOTEOL. */
    BEFORE_NEWLINE("BEFORE-NEWLINE"),
    /** Where Unicode ends a word: {@code \b{wb}}. This and the next two see as far past a region as {@code \b} does. */
    WORD_BREAK("BOUND-WB"),
    /** Where Unicode ends a sentence: {@code \b{sb}}. */
    SENTENCE_BREAK("BOUND-SB"),
    /** Where Unicode lets a line end: {@code \b{lb}}. */
    LINE_BREAK("BOUND-LB"),
    /** Where the text that {@code \b} sees starts, whatever the anchoring bounds. Only {@code \b{g}} has it. */
    VISIBLE_START("VISIBLE-START"),
    /** Where the last match ended: {@code \G}. */
    LAST_MATCH_END("GPOS"),
    /** Beyond where the last match ended. Perl's search after an empty match adds it; no pattern can spell it. */
    PAST_LAST_MATCH("PAST-GPOS"),
    /** The end of the region, whatever the anchoring bounds. {@code matches()} adds it; no pattern can spell it. */
    REGION_END("EOR");

    /** What ends a line. CR LF counts as one terminator. */
    public static final CodePointSet TERMINATORS = CodePointSet.NOT_TERMINATOR.complement();

    /** In units: U+2028 takes three bytes. */
    public static final int LONGEST_TERMINATOR = 3;

    private final String regop;

    Anchor(String regop) {
        this.regop = regop;
    }

    /** The name in a dump of the program. */
    public String regop() {
        return regop;
    }

    /** Whether this is one of Unicode's breaks, which mark neither a start nor an end. */
    public boolean isBreak() {
        return this == WORD_BREAK || this == SENTENCE_BREAK || this == LINE_BREAK;
    }

    /** Whether this never holds inside a line, away from the edges of the region. */
    public boolean isLocal() {
        return !isBreak() && this != LAST_MATCH_END && this != PAST_LAST_MATCH;
    }

    /** Whether this holds only at the end or before a terminator. */
    public boolean endsLine() {
        return this == TEXT_END
                || this == LAST_LINE_END
                || this == UNIX_LAST_LINE_END
                || this == LINE_END
                || this == UNIX_LINE_END;
    }

    /** Whether this marks where something starts, not where it ends. */
    public boolean marksStart() {
        return this == TEXT_START
                || this == VISIBLE_START
                || this == LAST_MATCH_END
                || this == LINE_START
                || this == UNIX_LINE_START
                || this == PERL_LINE_START
                || this == POSIX_LINE_START
                || this == AFTER_NEWLINE;
    }

    /** Whether this holds only at the end of the input or before a line terminator. */
    public boolean marksEnd() {
        return !marksStart() && !isBreak() && this != PAST_LAST_MATCH;
    }

    public static boolean atLineStart(CharSequence text, int pos, int start, int end) {
        return pos != end && (pos <= start || (followsTerminator(text, pos, start) && !insideCrLf(text, pos)));
    }

    public static boolean atUnixLineStart(CharSequence text, int pos, int start, int end) {
        return pos != end && (pos <= start || text.charAt(pos - 1) == '\n');
    }

    public static boolean atPerlLineStart(CharSequence text, int pos, int start, int end) {
        return pos <= start || atUnixLineStart(text, pos, start, end);
    }

    public static boolean atPosixLineStart(CharSequence text, int pos, int start) {
        return pos <= start || afterNewline(text, pos, start);
    }

    public static boolean afterNewline(CharSequence text, int pos, int start) {
        return pos > start && text.charAt(pos - 1) == '\n';
    }

    public static boolean beforeNewline(CharSequence text, int pos, int end) {
        return pos < end && text.charAt(pos) == '\n';
    }

    public static boolean atLineEnd(CharSequence text, int pos, int end) {
        return pos >= end || (atTerminator(text, pos, end) && !insideCrLf(text, pos));
    }

    public static boolean atUnixLineEnd(CharSequence text, int pos, int end) {
        return pos >= end || text.charAt(pos) == '\n';
    }

    public static boolean atLastLineEnd(CharSequence text, int pos, int end) {
        if (pos >= end || end - pos > LONGEST_TERMINATOR) {
            return pos >= end;
        }
        if (pos == end - 2 && text.charAt(pos) == '\r') {
            return text.charAt(pos + 1) == '\n';
        }
        return Encoding.of(text).next(text, pos, end) == end && atLineEnd(text, pos, end);
    }

    public static boolean atUnixLastLineEnd(CharSequence text, int pos, int end) {
        return pos >= end - 1 && atUnixLineEnd(text, pos, end);
    }

    private static boolean atTerminator(CharSequence text, int pos, int end) {
        int unit = text.charAt(pos);
        return isTerminator(unit >= 0x80 && text instanceof Utf8Text ? Utf8.at(text, pos, end) : unit);
    }

    private static boolean followsTerminator(CharSequence text, int pos, int start) {
        int unit = text.charAt(pos - 1);
        return isTerminator(unit >= 0x80 && text instanceof Utf8Text ? Utf8.before(text, pos, start) : unit);
    }

    private static boolean isTerminator(int c) {
        return c == '\n' || c == '\r' || c == 0x85 || (c | 1) == 0x2029;
    }

    private static boolean insideCrLf(CharSequence text, int pos) {
        return pos > 0 && text.charAt(pos) == '\n' && text.charAt(pos - 1) == '\r';
    }
}
