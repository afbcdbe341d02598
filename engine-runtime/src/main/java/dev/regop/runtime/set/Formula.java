package dev.regop.runtime.set;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Words that an input must hold for a rule to match, joined by AND and OR. {@code GET .*\.(?:php|asp)} has
 * {@code "get " & (".php" | ".asp")}. To ask for too little only costs time; to ask for too much loses matches.
 *
 * @param needsAll whether all of the words and parts must hold, or just one
 * @param words in {@link Letters}, and never empty strings
 */
record Formula(boolean needsAll, List<String> words, List<Formula> parts) {
    static final Formula ALWAYS = new Formula(true, List.of(), List.of());

    /** A word may be twice as long as the index allows. Its first and last letters then stand for it. */
    private static Formula word(String word) {
        int excess = word.length() - WordIndex.LONGEST;
        if (excess > 0) {
            return allOf(List.of(word(word.substring(0, WordIndex.LONGEST)), word(word.substring(excess))));
        }
        return word.isEmpty() ? ALWAYS : new Formula(true, List.of(word), List.of());
    }

    static Formula allOf(List<Formula> formulas) {
        return join(true, formulas);
    }

    static Formula anyOf(List<Formula> formulas) {
        return join(false, formulas);
    }

    /** Of "cat" or "cats", it is enough to ask for the first. */
    static Formula anyWordOf(List<String> words) {
        List<Formula> enough = new ArrayList<>();
        for (String word : words) {
            boolean holdsAnother = false;
            for (String other : words) {
                holdsAnother |= other.length() < word.length() && word.contains(other);
            }
            if (!holdsAnother) {
                enough.add(word(word));
            }
        }
        return anyOf(enough);
    }

    private static Formula join(boolean needsAll, List<Formula> formulas) {
        if (formulas.size() == 1) {
            return formulas.get(0);
        }
        Set<String> words = new LinkedHashSet<>();
        List<Formula> parts = new ArrayList<>();
        for (Formula formula : formulas) {
            if (!needsAll && formula.alwaysHolds()) {
                return ALWAYS;
            }
            if (formula.needsAll == needsAll || formula.size() == 1) {
                words.addAll(formula.words);
                parts.addAll(formula.parts);
            } else {
                parts.add(formula);
            }
        }
        return words.isEmpty() && parts.size() == 1
                ? parts.get(0)
                : new Formula(needsAll, List.copyOf(words), List.copyOf(parts));
    }

    private int size() {
        return words.size() + parts.size();
    }

    boolean alwaysHolds() {
        return needsAll && size() == 0;
    }

    /** Every input for which this holds has one of its words that is at least this long. */
    int strength() {
        int strength = needsAll ? 0 : Integer.MAX_VALUE;
        for (String word : words) {
            strength = needsAll ? Math.max(strength, word.length()) : Math.min(strength, word.length());
        }
        for (Formula part : parts) {
            strength = needsAll ? Math.max(strength, part.strength()) : Math.min(strength, part.strength());
        }
        return strength;
    }

    /** The weaker formula that takes shorter words for granted. */
    Formula withWordsOfAtLeast(int length) {
        List<Formula> kept = new ArrayList<>();
        words.forEach(word -> kept.add(word.length() < length ? ALWAYS : word(word)));
        parts.forEach(part -> kept.add(part.withWordsOfAtLeast(length)));
        return needsAll ? allOf(kept) : anyOf(kept);
    }

    void forEachWord(Consumer<String> action) {
        words.forEach(action);
        parts.forEach(part -> part.forEachWord(action));
    }

    @Override
    public String toString() {
        List<String> terms = new ArrayList<>();
        words.forEach(word -> terms.add('"' + word + '"'));
        parts.forEach(part -> terms.add("(" + part + ")"));
        return terms.isEmpty() ? String.valueOf(needsAll) : String.join(needsAll ? " & " : " | ", terms);
    }
}
