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
        int last = to - grams.check().length();
        // The sample at start + stride - 1 covers the starts from there back to start.
        int end = last + grams.stride();
        for (int sample = from + grams.stride() - 1; ; sample += grams.stride()) {
            // A loop without calls keeps its values in registers.
            int found = 0;
            while (sample < end && (found = grams.offsetsOf(gramAt(grams, text, sample))) == 0) {
                sample += grams.stride();
            }
            if (found == 0) {
                return NOT_FOUND;
            }
            int candidate = grams.firstAdmitted(text, sample, found, last);
            if (candidate >= 0) {
                return candidate;
            }
        }
    }

    private static int gramAt(QGrams grams, CharSequence text, int sample) {
        Input input = grams.check().input();
        int gram = grams.gram();
        if (input.readsLongs() && sample <= text.length() - Long.BYTES) {
            int four = Integer.reverseBytes((int) input.asBytes(text).longAt(sample));
            return four >>> (Integer.SIZE - Byte.SIZE * gram);
        }
        int packed = input.unitInScan(text, sample);
        packed = gram > 1 ? (packed << 8) + input.unitInScan(text, sample + 1) : packed;
        packed = gram > 2 ? (packed << 8) + input.unitInScan(text, sample + 2) : packed;
        return gram > 3 ? (packed << 8) + input.unitInScan(text, sample + 3) : packed;
    }

    @Override
    public String describe() {
        return "sampling " + given.gram() + " characters in steps of " + given.stride();
    }
}
