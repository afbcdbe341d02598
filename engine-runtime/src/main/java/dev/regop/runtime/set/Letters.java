package dev.regop.runtime.set;

import dev.regop.ir.text.CaseFolding;
import dev.regop.ir.text.CodePointSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The small alphabet in which both words and input are spelled. Cases share a letter, and all that lies beyond ASCII
 * shares 128. Any such mapping is sound, whatever a dialect means by case, since both sides go through it: merging two
 * code points only lets more rules through.
 */
final class Letters {
    static final int COUNT = 256;
    static final int ASCII = 128;

    /** A class with more letters than this filters too little to be spelled out. */
    private static final int MOST_IN_CLASS = 4;

    private static final int MOST_CASES = 4;

    private static final char[] OF_ASCII = new char[ASCII];

    static {
        for (int codePoint = 0; codePoint < ASCII; codePoint++) {
            OF_ASCII[codePoint] = fold(codePoint);
        }
    }

    private Letters() {}

    static char of(int codePoint) {
        return codePoint < ASCII ? OF_ASCII[codePoint] : fold(codePoint);
    }

    static String of(String text) {
        StringBuilder letters = new StringBuilder();
        text.codePoints().forEach(codePoint -> letters.append(of(codePoint)));
        return letters.toString();
    }

    private static char fold(int codePoint) {
        int folded = CaseFolding.UNICODE.fold(codePoint);
        return (char) (folded < ASCII ? folded : ASCII + folded % ASCII);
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
