package dev.regop.runtime.prefilter;

import dev.regop.ir.text.Input;
import dev.regop.search.Scanner;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * Reads only a few neighbouring units (a gram) out of every stride. Any occurrence of a word covers one such sample, so a
 * sample that no word contains rules out a whole stride. The cost hardly depends on the number of words.
 */
public final class QGramScanner implements Scanner {
    private static final @Nullable QGrams OWN = OwnClass.dataOf(MethodHandles.lookup(), QGrams.class);

    private final QGrams given;

    public QGramScanner(QGrams grams) {
        given = grams;
    }

    @Override
    public Scanner specialised() {
        return OwnClass.of(this, given);
    }

    @Override
    public int find(CharSequence text, int from, int to) {
        QGrams grams = OWN != null ? OWN : given;
        Input input = grams.check().input();
        int gram = grams.gram();
        int last = to - grams.check().length();
        // The sample at start + stride - 1 covers the starts from there back to start.
        for (int start = from; start <= last; start += grams.stride()) {
            int sample = start + grams.stride() - 1;
            int packed;
            if (input.readsLongs() && sample <= text.length() - Long.BYTES) {
                int four = Integer.reverseBytes((int) input.asBytes(text).longAt(sample));
                packed = four >>> (Integer.SIZE - Byte.SIZE * gram);
            } else {
                packed = input.unitAt(text, sample);
                packed = gram > 1 ? (packed << 8) + input.unitAt(text, sample + 1) : packed;
                packed = gram > 2 ? (packed << 8) + input.unitAt(text, sample + 2) : packed;
                packed = gram > 3 ? (packed << 8) + input.unitAt(text, sample + 3) : packed;
            }
            int found = grams.offsetsOf(packed);
            if (found != 0) {
                int candidate = grams.firstAdmitted(text, sample, found, last);
                if (candidate >= 0) {
                    return candidate;
                }
            }
        }
        return NOT_FOUND;
    }

    @Override
    public String describe() {
        return "sampling " + given.gram() + " characters in steps of " + given.stride();
    }
}
