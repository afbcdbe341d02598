package dev.regop.ir.text;

import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * How the units of an input spell code points: the half of {@link Input} that a pattern is studied for. A tree is always in code
 * points. Positions, lengths and whatever a scanner looks for are in units.
 */
public enum Encoding {
    UTF_16,
    /** The input is a {@link Utf8Text}. */
    UTF_8;

    public static Encoding of(CharSequence text) {
        return !(text instanceof String) && text instanceof Utf8Text ? UTF_8 : UTF_16; // A string loads no class.
    }

    /** The code point that starts at {@code index}, which is below {@code limit}. */
    public int at(CharSequence text, int index, int limit) {
        return this == UTF_16 ? Utf16.at(text, index, limit) : Utf8.at(text, index, limit);
    }

    /** The code point that ends at {@code index}, which is above {@code floor}. */
    public int before(CharSequence text, int index, int floor) {
        return this == UTF_16 ? Utf16.before(text, index, floor) : Utf8.before(text, index, floor);
    }

    /** How many units a code point takes. */
    public int width(int codePoint) {
        return this == UTF_16 ? Character.charCount(codePoint) : Utf8.width(codePoint);
    }

    /** Where the code point that starts at {@code index} ends. */
    public int next(CharSequence text, int index, int limit) {
        return index + width(at(text, index, limit));
    }

    /** Where the code point that ends at {@code index} starts. */
    public int previous(CharSequence text, int index, int floor) {
        return index - width(before(text, index, floor));
    }

    /** Whether {@code index} lies inside a code point that is within {@code floor} and {@code limit}. */
    public boolean splits(CharSequence text, int index, int floor, int limit) {
        return this == UTF_16 ? Utf16.splitsPair(text, index, floor, limit) : Utf8.splits(text, index, floor, limit);
    }

    /**
     * The first position from {@code index} on at which a match may start or end. */
    public int edgeFrom(CharSequence text, int index) {
        int edge = index;
        while (!allowsCuts() && Utf8.splits(text, edge, 0, text.length())) {
            edge++;
        }
        return edge;
    }

    /** The same, backwards. */
    public int edgeUpTo(CharSequence text, int index) {
        int edge = index;
        while (!allowsCuts() && Utf8.splits(text, edge, 0, text.length())) {
            edge--;
        }
        return edge;
    }

    /** Where a {@code String} would have {@code chars} fewer before it; below {@code floor} if there is no such place. */
    public int backByChars(CharSequence text, int index, int chars, int floor) {
        int pos = index;
        int left = chars;
        while (this == UTF_8 && left > 0 && pos > floor) {
            left -= Character.charCount(before(text, pos, floor));
            pos = previous(text, pos, floor);
        }
        return pos - Math.max(0, left);
    }

    /** Whether one part of a text would be a shorter {@code String} than another. */
    public boolean hasFewerChars(CharSequence text, int from, int to, int otherFrom, int otherTo) {
        if (this == UTF_16) {
            return to - from < otherTo - otherFrom;
        }
        int chars = 0;
        for (int pos = otherFrom; pos < otherTo; pos = next(text, pos, otherTo)) {
            chars += Character.charCount(at(text, pos, otherTo));
        }
        return backByChars(text, to, chars, from) < from;
    }

    /** A literal as units, one in each char. */
    public String encode(String literal) {
        return this == UTF_16
                ? literal
                : new String(literal.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
    }

    public List<String> encode(List<String> words) {
        return this == UTF_16 ? words : words.stream().map(this::encode).toList();
    }

    /** The text that these units spell, with U+FFFD for what is malformed. */
    public String decode(String units) {
        return this == UTF_16 ? units : new String(toUtf8(units), StandardCharsets.UTF_8);
    }

    public byte[] toUtf8(String units) {
        return units.getBytes(this == UTF_16 ? StandardCharsets.UTF_8 : StandardCharsets.ISO_8859_1);
    }

    /** A unit below this can index a table of code points as it is. */
    public int directUnits() {
        return this == UTF_16 ? Character.MAX_VALUE + 1 : 0x80;
    }

    /** A unit may be part of a longer code point if its bits under {@link #partMask} are these. */
    public int partBits() {
        return this == UTF_16 ? Character.MIN_SURROGATE : 0x80;
    }

    public int partMask() {
        return this == UTF_16 ? 0xF800 : 0x80;
    }

    /** Whether a match may begin or end inside a code point. The JDK lets its callers cut a surrogate pair. */
    public boolean allowsCuts() {
        return this == UTF_16;
    }

    /** Whether one unit always settles membership. */
    public boolean isPlain(CodePointSet set) {
        return this == UTF_16 ? Utf16.isPlain(set) : set.isEmpty() || set.max() < 0x80;
    }

    /** The members that are one unit, and the same number as that unit, whatever stands beside them. */
    public CodePointSet plainPart(CodePointSet set) {
        return this == UTF_16 ? Utf16.plainPart(set) : set.intersection(CodePointSet.ASCII);
    }

    /** The units that can occur in a member of the set, and perhaps more. */
    public CodePointSet unitsOf(CodePointSet set) {
        return this == UTF_16 ? Utf16.unitsOf(set) : bytesOf(set, Utf8.LONGEST);
    }

    /** The units that a member of the set can start with, and perhaps more. */
    public CodePointSet firstUnitsOf(CodePointSet set) {
        return this == UTF_16 ? Utf16.unitsOf(set) : bytesOf(set, 1);
    }

    private CodePointSet bytesOf(CodePointSet set, int columns) {
        if (isPlain(set)) {
            return set;
        }
        CodePointSet.Builder bytes = new CodePointSet.Builder();
        Utf8.spell(set).forEach(word -> word.stream().limit(columns).forEach(bytes::add));
        return bytes.build();
    }

    /** Words of sets of units, one of which spells each member. There are none if that would tell too little. */
    public List<List<CodePointSet>> spell(CodePointSet set) {
        if (set.isEmpty() || set.max() <= (this == UTF_16 ? Character.MAX_VALUE : 0x7F)) {
            return List.of(List.of(set));
        }
        return this == UTF_16 ? List.of() : Utf8.spell(set);
    }
}
