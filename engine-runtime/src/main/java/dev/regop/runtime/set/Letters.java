package dev.regop.runtime.set;

import dev.regop.ir.text.ByteWindow;
import dev.regop.ir.text.CaseFolding;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Encoding;
import dev.regop.ir.text.Input;
import dev.regop.search.Match;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The small alphabet in which both words and input are spelled. A letter is a byte whose {@link #CASE_BIT} means nothing, so
 * ASCII text is its own spelling. All that lies beyond ASCII shares 64 letters. Any such mapping is sound, whatever a dialect
 * means by case, since both sides go through it: merging two code points only lets more rules through.
 */
final class Letters {
    static final int CASE_BIT = 0x20;

    /** Hashes up to eight letters into the high bits of a product. */
    static final long MIXER = 0x9E3779B97F4A7C15L;

    private static final long CASE_BITS = 0x0101010101010101L * CASE_BIT;

    private static final int ASCII = 128;

    /** A class with more letters than this filters too little to be spelled out. */
    private static final int MOST_IN_CLASS = 4;

    private static final int MOST_CASES = 4;

    private Letters() {}

    /** What counts of the first so many of eight letters. */
    static long maskOf(int letters) {
        return (-1L >>> (Long.SIZE - Byte.SIZE * letters)) & ~CASE_BITS;
    }

    static char of(int codePoint) {
        int folded = codePoint < ASCII ? codePoint : CaseFolding.UNICODE.fold(codePoint);
        return (char) (CASE_BIT | (folded < ASCII ? folded : ASCII | (folded & CASE_BIT) << 1 | folded % CASE_BIT));
    }

    /**
     * Spells the code points that begin from {@code from} to before {@code to} into a window, from {@code at} on.
     *
     * @return where they end in the window and in the text, packed as a {@link Match}
     */
    static long spell(CharSequence text, int from, int to, ByteWindow window, int at) {
        int copied = Input.runsUserCode(text) ? 0 : window.copyAscii(text, from, to, at);
        Encoding encoding = Encoding.of(text);
        int size = at + copied;
        int pos = from + copied;
        for (int end = pos < to ? text.length() : to; pos < to; size++) {
            int codePoint = encoding.at(text, pos, end);
            pos += encoding.width(codePoint);
            window.bytes[size] = (byte) of(codePoint);
        }
        return Match.of(size, pos);
    }

    static String of(String text) {
        StringBuilder letters = new StringBuilder();
        text.codePoints().forEach(codePoint -> letters.append(of(codePoint)));
        return letters.toString();
    }

    /** The letters of a narrow class, or none. {@code (?i)k} has one, for K, k and the Kelvin sign. */
    static List<String> ofClass(CodePointSet set) {
        // An engine may see a surrogate in half of a pair or in a malformed byte, where the pass need not.
        if (set.size() > MOST_IN_CLASS * MOST_CASES || set.intersects(CodePointSet.SURROGATES)) {
            return List.of();
        }
        Set<String> letters = new LinkedHashSet<>();
        for (int member : set.toArray()) {
            letters.add(String.valueOf(of(member)));
        }
        return letters.size() <= MOST_IN_CLASS ? List.copyOf(letters) : List.of();
    }
}
