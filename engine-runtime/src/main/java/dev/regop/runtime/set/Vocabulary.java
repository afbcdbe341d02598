package dev.regop.runtime.set;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The words of all the formulas, while a {@link Sieve} is built: their numbers, and which of them wake which rule. */
final class Vocabulary {
    /** Each letter that a word lacks of this length is taken to make it four times as common. */
    private static final int RARE_LENGTH = 6;

    private final Map<String, Integer> uses = new HashMap<>();
    private final List<String> words;
    private final List<WordIndex> indexes = new ArrayList<>();

    private record Trigger(List<String> words, long cost) {}

    Vocabulary(List<Formula> formulas) {
        formulas.forEach(formula -> formula.forEachWord(word -> uses.merge(word, 1, Integer::sum)));
        words = uses.keySet().stream()
                .sorted(Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder()))
                .toList();
        int shorts = (int) words.stream().filter(Vocabulary::isShort).count();
        if (shorts > 0) {
            indexes.add(new WordIndex(words.subList(0, shorts), 0));
        }
        if (shorts < words.size()) {
            indexes.add(new WordIndex(words.subList(shorts, words.size()), shorts));
        }
    }

    /** Such words have an index of their own, so that they do not blunt the filter of the others. */
    private static boolean isShort(String word) {
        return word.length() < RequiredWords.TELLING_LENGTH;
    }

    WordIndex[] indexes() {
        return indexes.toArray(new WordIndex[0]);
    }

    int[] numbersOf(List<String> some) {
        int[] found = new int[some.size()];
        Arrays.setAll(
                found,
                i -> indexes.get(isShort(some.get(i)) ? 0 : indexes.size() - 1).numberOf(some.get(i)));
        return found;
    }

    /** By word, the rules to look at when it is found. A rule that has any words cannot match without waking. */
    int[][] rulesWoken(List<Formula> formulas) {
        List<List<Integer>> woken = new ArrayList<>();
        words.forEach(word -> woken.add(new ArrayList<>()));
        for (int rule = 0; rule < formulas.size(); rule++) {
            for (int word : numbersOf(trigger(formulas.get(rule)).words())) {
                woken.get(word).add(rule);
            }
        }
        return woken.stream()
                .map(rules -> rules.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    /** Words of which a formula needs at least one. Where there is a choice, long ones that few other rules share. */
    private Trigger trigger(Formula formula) {
        List<Trigger> terms = new ArrayList<>();
        formula.words().forEach(word -> terms.add(new Trigger(List.of(word), cost(word))));
        formula.parts().forEach(part -> terms.add(trigger(part)));
        if (formula.needsAll() && !terms.isEmpty()) {
            return Collections.min(terms, (a, b) -> Long.compare(a.cost(), b.cost()));
        }
        return new Trigger(
                terms.stream().flatMap(term -> term.words().stream()).toList(),
                terms.stream().mapToLong(Trigger::cost).sum());
    }

    private long cost(String word) {
        long sharers = Objects.requireNonNull(uses.get(word));
        return sharers << (2 * Math.max(0, RARE_LENGTH - word.length()));
    }
}
