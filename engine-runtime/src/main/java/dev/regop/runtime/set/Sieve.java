package dev.regop.runtime.set;

import static dev.regop.ir.text.WordTrie.NONE;
import static dev.regop.ir.text.WordTrie.ROOT;

import dev.regop.ir.text.Encoding;
import dev.regop.ir.text.Input;
import dev.regop.ir.tree.Tree;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Tells which rules of a list may match an input. It may name too many, and never leaves one out.
 *
 * <p>One pass marks the words that the input holds, and each word wakes the few rules that chose it. Only the formulas
 * of those are evaluated, as the caller asks for them. The marks are the caller's array: a bit for each rule, then a bit
 * for each word. So a sieve never changes, and threads share it.
 */
public final class Sieve {
    private final WordAutomaton automaton;
    private final int[][] rulesWoken;
    private final Check[] checks;

    /** The marks of the rules that require no word. */
    private final long[] alwaysAwake;

    /** Takes the trees one at a time, and keeps none. */
    public Sieve(Stream<Tree> rules) {
        List<Formula> formulas = rules.map(RequiredWords::of).toList();
        Vocabulary vocabulary = new Vocabulary(formulas);
        automaton = new WordAutomaton(vocabulary.words());
        rulesWoken = vocabulary.rulesWoken(formulas);
        checks = Check.allOf(formulas, vocabulary);
        alwaysAwake = new long[longsFor(checks.length)];
        for (int rule = 0; rule < checks.length; rule++) {
            if (formulas.get(rule).alwaysHolds()) {
                mark(alwaysAwake, rule);
            }
        }
    }

    /** How long an array of marks must be at least. */
    public int marksLength() {
        return alwaysAwake.length + longsFor(rulesWoken.length);
    }

    /** Reads the input once, and overwrites the marks. */
    public void sift(CharSequence text, long[] marks) {
        System.arraycopy(alwaysAwake, 0, marks, 0, alwaysAwake.length);
        Arrays.fill(marks, alwaysAwake.length, marksLength(), 0);
        int end = rulesWoken.length == 0 ? 0 : text.length();
        Input input = Input.of(text);
        Encoding encoding = input.encoding();
        int state = ROOT;
        int pos = 0;
        while (pos < end) {
            int codePoint = input.unitAt(text, pos);
            if (codePoint < Letters.ASCII) {
                pos++;
            } else {
                codePoint = encoding.at(text, pos, end);
                pos += encoding.width(codePoint);
            }
            state = automaton.next(state, Letters.of(codePoint));
            int word = automaton.longestWord(state);
            if (word != NONE) {
                markWords(word, marks);
            }
        }
    }

    /** A word that is marked has its shorter ones marked too. To stop there keeps the pass linear. */
    private void markWords(int longest, long[] marks) {
        for (int word = longest; word != NONE && !isFound(word, marks); word = automaton.shorterWord(word)) {
            mark(marks, bitOf(word));
            for (int rule : rulesWoken[word]) {
                mark(marks, rule);
            }
        }
    }

    /** The first rule from {@code from} on that may match the sifted input, or -1. */
    public int next(long[] marks, int from) {
        long wanted = -1L << from;
        for (int i = from / Long.SIZE; i < alwaysAwake.length; i++) {
            for (long awake = marks[i] & wanted; awake != 0; awake &= awake - 1) {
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
    private boolean holds(Check check, long[] marks) {
        for (int word : check.words) {
            if (isFound(word, marks) != check.needsAll) {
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

    private boolean isFound(int word, long[] marks) {
        int bit = bitOf(word);
        return (marks[bit >>> 6] & (1L << bit)) != 0;
    }

    private int bitOf(int word) {
        return alwaysAwake.length * Long.SIZE + word;
    }

    private static void mark(long[] marks, int bit) {
        marks[bit >>> 6] |= 1L << bit;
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
