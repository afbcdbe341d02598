package dev.regop.ir.text;

/** Decodes code points in either direction. A limit that cuts a pair leaves an unpaired surrogate. */
public final class Utf16 {
    private static final CodePointSet NOT_PLAIN = CodePointSet.SURROGATES.union(CodePointSet.SUPPLEMENTARY);

    private Utf16() {}

    /** The code point that starts at {@code index}, which is below {@code limit}. */
    public static int at(CharSequence text, int index, int limit) {
        char unit = text.charAt(index);
        return Character.isHighSurrogate(unit) ? completed(unit, text, index + 1, limit) : unit;
    }

    /** The code point that a text begins with. It leaves {@code codePointAt} to {@link Input}. */
    public static int first(String text) {
        return at(text, 0, text.length());
    }

    private static int completed(char high, CharSequence text, int next, int limit) {
        char low = next < limit ? text.charAt(next) : 0;
        return Character.isLowSurrogate(low) ? Character.toCodePoint(high, low) : high;
    }

    /** The code point that ends at {@code index}, which is above {@code floor}. */
    public static int before(CharSequence text, int index, int floor) {
        char unit = text.charAt(index - 1);
        if (Character.isLowSurrogate(unit) && index - 1 > floor) {
            char high = text.charAt(index - 2);
            return Character.isHighSurrogate(high) ? Character.toCodePoint(high, unit) : unit;
        }
        return unit;
    }

    /** Where the code point that ends at {@code index} starts. */
    public static int previous(CharSequence text, int index, int floor) {
        return index - Character.charCount(before(text, index, floor));
    }

    /** Whether {@code index} lies between the halves of a pair that is within {@code floor} and {@code limit}. */
    public static boolean splitsPair(CharSequence text, int index, int floor, int limit) {
        return index > floor
                && index < limit
                && Character.isLowSurrogate(text.charAt(index))
                && Character.isHighSurrogate(text.charAt(index - 1));
    }

    /** Whether one unit always settles membership: the set has no surrogate and nothing that takes two units. */
    public static boolean isPlain(CodePointSet set) {
        return set.isEmpty() || set.max() < Character.MIN_SURROGATE || !set.intersects(NOT_PLAIN);
    }

    /** The members that are one unit and no surrogate. */
    static CodePointSet plainPart(CodePointSet set) {
        return isPlain(set) ? set : set.minus(NOT_PLAIN);
    }

    /** The units that can occur in a member of the set. It may hold too many surrogates. */
    static CodePointSet unitsOf(CodePointSet set) {
        return set.isEmpty() || set.max() <= Character.MAX_VALUE
                ? set
                : set.minus(CodePointSet.SUPPLEMENTARY).union(CodePointSet.SURROGATES);
    }
}
