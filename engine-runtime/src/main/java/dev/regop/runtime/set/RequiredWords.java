package dev.regop.runtime.set;

import dev.regop.ir.study.Outline;
import dev.regop.ir.study.Piece;
import dev.regop.ir.tree.DeepTrees;
import dev.regop.ir.tree.Tree;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The view of an {@link Outline} as a {@link Formula}. It goes from left to right and grows a few words, one of which
 * the match has just read. Whatever cannot be spelled is a gap: the words so far become a requirement, and new ones
 * begin after it. So {@code colou?r\d+px} needs {@code ("colour" | "color") & "px"}.
 */
final class RequiredWords {
    /** Alternatives multiply up to this many words. With the next limit, it keeps a formula linear in its pattern. */
    private static final int MOST_WORDS = 16;

    private static final int LONGEST_WORD = 2 * WordIndex.LONGEST;
    private static final int MOST_COPIES = 4;

    /** Choices and loops that lie deeper are gaps, so a formula is shallow enough to evaluate on any stack. */
    private static final int DEEPEST = 12;

    /** Shorter words turn up in most inputs, so they are only kept for a rule that has nothing better. */
    static final int TELLING_LENGTH = 3;

    private final int depth;
    private final List<Formula> required = new ArrayList<>();
    private List<String> growing = List.of("");

    /** Whether the growing words spell all that was walked. */
    private boolean exact = true;

    private RequiredWords(int depth) {
        this.depth = depth;
    }

    static Formula of(Tree tree) {
        Formula formula = DeepTrees.walk(
                tree,
                () -> new RequiredWords(0)
                        .inner(Outline.of(tree.root(), tree.encoding()))
                        .formula());
        return formula.withWordsOfAtLeast(Math.min(formula.strength(), TELLING_LENGTH));
    }

    private RequiredWords inner(Outline outline) {
        RequiredWords inner = new RequiredWords(depth + 1);
        if (depth >= DEEPEST) {
            inner.gap();
            return inner;
        }
        for (Outline lookaround : outline.lookarounds()) {
            inner.required.add(inner.inner(lookaround).formula());
        }
        for (Piece piece : outline.pieces()) {
            if (piece.isOnce()) {
                inner.atom(piece);
            } else {
                inner.loop(piece);
            }
        }
        return inner;
    }

    private Formula formula() {
        gap();
        return Formula.allOf(required);
    }

    private void loop(Piece piece) {
        RequiredWords body = new RequiredWords(depth);
        if (piece.min() > 0) {
            body.atom(piece);
        }
        if (piece.min() == 0 || !body.exact) {
            gap();
            required.add(body.formula());
            return;
        }
        required.addAll(body.required);
        int copies = Math.min(piece.min(), MOST_COPIES);
        for (int i = 0; i < copies; i++) {
            append(body.growing);
        }
        if (piece.max() > copies) {
            // The last iteration begins what follows: ab+c has "ab" and "bc", but not "abc", which "abbc" lacks.
            gap();
            append(body.growing);
        }
    }

    private void atom(Piece piece) {
        if (piece.text() != null) {
            appendText(Letters.of(piece.text()));
        } else if (piece.set() != null) {
            append(Letters.ofClass(piece.set()));
        } else {
            either(piece.choices().stream().map(this::inner).toList());
        }
    }

    private void either(List<RequiredWords> choices) {
        Set<String> words = new LinkedHashSet<>();
        choices.forEach(choice -> words.addAll(choice.growing));
        boolean spelled = words.size() <= MOST_WORDS && choices.stream().allMatch(choice -> choice.exact);
        append(spelled ? List.copyOf(words) : List.of());
        required.add(Formula.anyOf(choices.stream()
                .map(choice -> spelled ? Formula.allOf(choice.required) : choice.formula())
                .toList()));
    }

    /** Fills the growing words up, and goes on in new ones. */
    private void appendText(String letters) {
        for (int from = 0, to; from < letters.length(); from = to) {
            to = Math.min(letters.length(), from + Math.max(1, LONGEST_WORD - longest(growing)));
            append(List.of(letters.substring(from, to)));
        }
    }

    /** Lets each word go on with each of the endings. No endings stand for what cannot be spelled. */
    private void append(List<String> endings) {
        if (endings.isEmpty()
                || growing.size() * endings.size() > MOST_WORDS
                || longest(growing) + longest(endings) > LONGEST_WORD) {
            gap();
        }
        List<String> longer = new ArrayList<>(growing.size() * endings.size());
        for (int i = 0; i < growing.size() * endings.size(); i++) {
            String word = growing.get(i / endings.size()).concat(endings.get(i % endings.size()));
            if (!longer.contains(word)) {
                longer.add(word);
            }
        }
        growing = endings.isEmpty() ? growing : longer;
    }

    private static int longest(List<String> words) {
        int longest = 0;
        for (String word : words) {
            longest = Math.max(longest, word.length());
        }
        return longest;
    }

    private void gap() {
        required.add(Formula.anyWordOf(growing));
        growing = List.of("");
        exact = false;
    }
}
