package dev.regop.runtime.searcher.dfa;

import dev.regop.ir.text.CodePointSet;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Sorts code points into classes that a pattern never tells apart, so that each class needs only one column.
 *
 * <p>It begins with one class, and each set of the pattern splits the classes that it cuts across. {@code [a-z]+x} has
 * three: "x", the other letters, and all the rest. Rust's regex-automata does this for bytes in
 * {@code util/alphabet.rs}.
 */
final class Alphabet {
    /** Up to here, a class is found by one look-up. */
    static final int DIRECT = 0x800;

    private final int[] starts;
    private final int[] classes;
    private final int[] samples;
    final char[] direct = new char[DIRECT];

    Alphabet(Set<CodePointSet> sets) {
        starts = sets.stream()
                .flatMapToInt(set -> IntStream.range(0, set.rangeCount())
                        .flatMap(range -> IntStream.of(0, set.first(range), set.last(range) + 1)))
                .filter(edge -> edge <= Character.MAX_CODE_POINT)
                .distinct()
                .sorted()
                .toArray();
        classes = new int[starts.length];
        int count = 1;
        for (CodePointSet set : sets) {
            count = split(set, count);
        }
        samples = renumber();
        for (int codePoint = 0; codePoint < DIRECT; codePoint++) {
            direct[codePoint] = (char) classOf(codePoint);
        }
    }

    /** Moves the members of the set out of their classes into new ones, numbered from {@code count}. */
    private int split(CodePointSet set, int count) {
        Map<Integer, Integer> moved = new HashMap<>();
        for (int range = 0; range < set.rangeCount(); range++) {
            for (int i = interval(set.first(range)); i < starts.length && starts[i] <= set.last(range); i++) {
                moved.putIfAbsent(classes[i], count + moved.size());
                classes[i] = moved.getOrDefault(classes[i], 0);
            }
        }
        return count + moved.size();
    }

    /** Closes the gaps in the numbering, and gives a member of each class. */
    private int[] renumber() {
        Map<Integer, Integer> numbers = new HashMap<>();
        int[] members = new int[starts.length];
        for (int i = 0; i < starts.length; i++) {
            numbers.putIfAbsent(classes[i], numbers.size());
            classes[i] = numbers.getOrDefault(classes[i], 0);
            members[classes[i]] = starts[i];
        }
        return Arrays.copyOf(members, numbers.size());
    }

    private int interval(int codePoint) {
        int found = Arrays.binarySearch(starts, codePoint);
        return found >= 0 ? found : ~found - 1;
    }

    int classOf(int codePoint) {
        return classes[interval(codePoint)];
    }

    int sample(int codeClass) {
        return samples[codeClass];
    }

    long bytes() {
        return (long) Character.BYTES * DIRECT + 2L * Integer.BYTES * starts.length;
    }

    int size() {
        return samples.length;
    }
}
