package dev.regop.runtime.set;

import dev.regop.ir.tree.Tree;
import dev.regop.search.Bounds;
import dev.regop.search.Match;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Tells which rules of a list may match an input. It may name too many, and never leaves one out.
 *
 * <p>One pass marks the words that the input holds, and each word wakes the few rules that chose it. Only the formulas
 * of those are evaluated, as the caller asks for them.
 */
public final class Sieve {
    private final WordIndex[] indexes;
    private final int[][] rulesWoken;
    private final Check[] checks;

    /** The marks of the rules that require no word. */
    private final long[] alwaysAwake;

    private final boolean someAreAlwaysAwake;

    /** Takes the trees one at a time, and keeps none. */
    public Sieve(Stream<Tree> rules) {
        List<Formula> formulas = rules.map(RequiredWords::of).toList();
        Vocabulary vocabulary = new Vocabulary(formulas);
        indexes = vocabulary.indexes();
        rulesWoken = vocabulary.rulesWoken(formulas);
        checks = Check.allOf(formulas, vocabulary);
        alwaysAwake = new long[longsFor(checks.length)];
        for (int rule = 0; rule < checks.length; rule++) {
            if (formulas.get(rule).alwaysHolds()) {
                alwaysAwake[rule / Long.SIZE] |= 1L << rule;
            }
        }
        someAreAlwaysAwake = formulas.stream().anyMatch(Formula::alwaysHolds);
    }

    /** Reads the input once. The caller must release the marks. */
    public Marks sift(CharSequence text) {
        Marks marks = Marks.take();
        if (someAreAlwaysAwake) {
            clear(marks);
        }
        byte[] letters = marks.letters.bytes;
        int end = indexes.length == 0 ? 0 : text.length();
        for (int pos = 0, kept = 0; pos < end; ) {
            long ends = Letters.spell(text, pos, Bounds.advance(pos, Marks.UNITS_PER_WINDOW, end), marks.letters, kept);
            int size = Match.start(ends);
            pos = Match.end(ends);
            // A word that begins in the last letters may go on in the next window.
            kept = pos < end ? Math.min(size, WordIndex.LONGEST) : 0;
            for (WordIndex index : indexes) {
                markWords(index, size - kept, size, marks);
            }
            if (kept > 0) {
                System.arraycopy(letters, size - kept, letters, 0, kept);
            }
        }
        return marks;
    }

    private void clear(Marks marks) {
        int length = alwaysAwake.length + longsFor(rulesWoken.length);
        marks.bits = marks.bits.length < length ? new long[length] : marks.bits;
        System.arraycopy(alwaysAwake, 0, marks.bits, 0, alwaysAwake.length);
        Arrays.fill(marks.bits, alwaysAwake.length, length, 0);
        marks.areCleared = true;
    }

    private void markWords(WordIndex index, int starts, int size, Marks marks) {
        byte[] letters = marks.letters.bytes;
        int stride = index.sampler.stride;
        int last = Math.min(starts - 1, size - index.shortest);
        int end = last < 0 ? 0 : last + stride;
        int start = 0;
        for (int sample = 0; (sample = index.sampler.next(letters, sample, end)) < end; sample += stride) {
            for (start = Math.max(start, sample - stride + 1); start <= Math.min(last, sample + 1); start++) {
                markWordsAt(index, start, size, marks);
            }
        }
    }

    private void markWordsAt(WordIndex index, int start, int size, Marks marks) {
        byte[] letters = marks.letters.bytes;
        for (int left = index.lengthsAt(letters, start); left != 0; left &= left - 1) {
            int length = 1 + Integer.numberOfTrailingZeros(left);
            int word = start + length > size ? WordIndex.NONE : index.wordAt(letters, start, length);
            if (word != WordIndex.NONE) {
                wake(word, marks);
            }
        }
    }

    private void wake(int word, Marks marks) {
        if (!marks.areCleared) {
            clear(marks);
        }
        if (!marks.has(bitOf(word))) {
            marks.set(bitOf(word));
            for (int rule : rulesWoken[word]) {
                marks.set(rule);
            }
        }
    }

    /** The first rule from {@code from} on that may match the sifted input, or -1. */
    public int next(Marks marks, int from) {
        long wanted = -1L << from;
        for (int i = from / Long.SIZE; marks.areCleared && i < alwaysAwake.length; i++) {
            for (long awake = marks.bits[i] & wanted; awake != 0; awake &= awake - 1) {
                int rule = i * Long.SIZE + Long.numberOfTrailingZeros(awake);
                if (holds(checks[rule], marks)) {
                    return rule;
                }
            }
            wanted = -1L;
        }
        return -1;
    }

    /** The first false term settles an AND, and the first true one an OR. */
    private boolean holds(Check check, Marks marks) {
        for (int word : check.words) {
            if (marks.has(bitOf(word)) != check.needsAll) {
                return !check.needsAll;
            }
        }
        for (Check part : check.parts) {
            if (holds(part, marks) != check.needsAll) {
                return !check.needsAll;
            }
        }
        return check.needsAll;
    }

    private int bitOf(int word) {
        return alwaysAwake.length * Long.SIZE + word;
    }

    private static int longsFor(int bits) {
        return (bits + Long.SIZE - 1) / Long.SIZE;
    }

    /** A {@link Formula} over the numbers of its words. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Check(boolean needsAll, int[] words, Check[] parts) {
        static Check[] allOf(List<Formula> formulas, Vocabulary vocabulary) {
            return formulas.stream()
                    .map(f -> new Check(f.needsAll(), vocabulary.numbersOf(f.words()), allOf(f.parts(), vocabulary)))
                    .toArray(Check[]::new);
        }
    }
}
