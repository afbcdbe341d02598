package dev.regop;

import dev.regop.ir.text.Utf8Text;
import dev.regop.runtime.set.Marks;
import dev.regop.runtime.set.Sieve;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * A list of rules that are tried on an input together. It is immutable, safe to share between threads, and worth
 * keeping.
 *
 * <p>A rule <em>matches</em> if {@code rule.matcher(input).find()} is true, and every answer is that of such a loop over
 * the rules, whatever their dialects and flags. But one pass over the input first looks for the literal text that the
 * rules require, and only those whose text is there are run. A rule that requires none, such as {@code \d+}, always is.
 *
 * <p>Each rule that is run has its own timeout and step limit, in full, so those of one call add up over the rules that
 * it runs. The first rule to pass a limit ends the call with its {@link MatchLimitException}; one that is ruled out
 * throws nothing. The pass itself is linear in the input, always reads all of it, and counts toward no limit.
 *
 * <p>The {@code utf8} methods read bytes in place, by the rules of {@link Pattern#utf8Matcher(byte[], int, int)}. They
 * leave a buffer's position and limit alone, and throw {@link IndexOutOfBoundsException} for a slice outside its array.
 *
 * <p>A set is serialised as its patterns, and built anew when it is read.
 */
public final class PatternSet implements Serializable {
    private static final long serialVersionUID = 1;
    private static final int[] NO_RULES = {};

    private final transient List<Pattern> patterns;
    private final transient Sieve sieve;

    private PatternSet(List<Pattern> patterns) {
        this.patterns = patterns;
        this.sieve = new Sieve(patterns.stream().map(pattern -> pattern.parseWith(0)));
    }

    /**
     * Builds a set, in time and memory about linear in the patterns. A rule is known by its index in the list, which is
     * copied. It may be empty, and may hold a pattern twice.
     */
    public static PatternSet of(List<Pattern> patterns) {
        return new PatternSet(List.copyOf(Objects.requireNonNull(patterns, "patterns")));
    }

    /** Returns the rules, in order. The list cannot be changed. */
    public List<Pattern> patterns() {
        return patterns;
    }

    /** Returns the lowest index of a rule that matches, or -1. Where in the input it matches plays no part. */
    public int firstMatching(CharSequence input) {
        Marks marks = sift(input);
        int rule = nextMatching(input, marks, 0);
        marks.release();
        return rule;
    }

    /** Tells whether any rule matches. */
    public boolean anyMatching(CharSequence input) {
        return firstMatching(input) >= 0;
    }

    /** Returns the indexes of all the rules that match, in ascending order. */
    public int[] allMatching(CharSequence input) {
        Marks marks = sift(input);
        int[] rules = NO_RULES;
        int count = 0;
        for (int rule = nextMatching(input, marks, 0); rule >= 0; rule = nextMatching(input, marks, rule + 1)) {
            if (count == rules.length) {
                rules = Arrays.copyOf(rules, 2 * count + 1);
            }
            rules[count++] = rule;
        }
        marks.release();
        return count == rules.length ? rules : Arrays.copyOf(rules, count);
    }

    /** Returns the rule that {@link #firstMatching} names together with its match, or nothing if no rule matches. */
    public Optional<Winner> winner(CharSequence input) {
        Marks marks = sift(input);
        Winner winner = null;
        for (int rule = sieve.next(marks, 0); rule >= 0; rule = sieve.next(marks, rule + 1)) {
            Matcher matcher = patterns.get(rule).matcher(input);
            if (matcher.find()) {
                winner = new Winner(rule, matcher);
                break;
            }
        }
        marks.release();
        return Optional.ofNullable(winner);
    }

    /** As {@link #firstMatching}, on a slice of UTF-8. */
    public int utf8FirstMatching(byte[] bytes, int offset, int length) {
        return firstMatching(Utf8Text.of(bytes, offset, length));
    }

    /** As {@link #firstMatching}, on the UTF-8 that remains in a buffer. */
    public int utf8FirstMatching(ByteBuffer buffer) {
        return firstMatching(Utf8Text.of(buffer));
    }

    /** As {@link #anyMatching}, on a slice of UTF-8. */
    public boolean utf8AnyMatching(byte[] bytes, int offset, int length) {
        return anyMatching(Utf8Text.of(bytes, offset, length));
    }

    /** As {@link #anyMatching}, on the UTF-8 that remains in a buffer. */
    public boolean utf8AnyMatching(ByteBuffer buffer) {
        return anyMatching(Utf8Text.of(buffer));
    }

    /** As {@link #allMatching}, on a slice of UTF-8. */
    public int[] utf8AllMatching(byte[] bytes, int offset, int length) {
        return allMatching(Utf8Text.of(bytes, offset, length));
    }

    /** As {@link #allMatching}, on the UTF-8 that remains in a buffer. */
    public int[] utf8AllMatching(ByteBuffer buffer) {
        return allMatching(Utf8Text.of(buffer));
    }

    /** As {@link #winner}, on a slice of UTF-8. The matcher's positions count bytes. */
    public Optional<Winner> utf8Winner(byte[] bytes, int offset, int length) {
        return winner(Utf8Text.of(bytes, offset, length));
    }

    /** As {@link #winner}, on the UTF-8 that remains in a buffer. The matcher's positions count bytes. */
    public Optional<Winner> utf8Winner(ByteBuffer buffer) {
        return winner(Utf8Text.of(buffer));
    }

    private Marks sift(CharSequence input) {
        return sieve.sift(Objects.requireNonNull(input, "input"));
    }

    private int nextMatching(CharSequence input, Marks marks, int from) {
        int rule = sieve.next(marks, from);
        while (rule >= 0 && !patterns.get(rule).matcher(input).findNext(null)) {
            rule = sieve.next(marks, rule + 1);
        }
        return rule;
    }

    private Object writeReplace() {
        return SetSerialForm.of(patterns);
    }

    private void readObject(ObjectInputStream in) throws InvalidObjectException {
        throw new InvalidObjectException("A PatternSet can only be read from its serial form");
    }

    /** The first rule that matches an input, and its match. */
    public static final class Winner {
        private final int index;
        private final Matcher matcher;

        private Winner(int index, Matcher matcher) {
            this.index = index;
            this.matcher = matcher;
        }

        /** Returns the index of the rule. */
        public int index() {
            return index;
        }

        /** Returns the rule's matcher as its first {@code find()} left it. It is the caller's to read and to move on. */
        public Matcher matcher() {
            return matcher;
        }
    }
}
