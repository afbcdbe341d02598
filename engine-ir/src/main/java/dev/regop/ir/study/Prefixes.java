package dev.regop.ir.study;

import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Encoding;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.AnyOf;
import dev.regop.ir.tree.Node.Assertion;
import dev.regop.ir.tree.Node.BackReference;
import dev.regop.ir.tree.Node.Boundary;
import dev.regop.ir.tree.Node.Branch;
import dev.regop.ir.tree.Node.Call;
import dev.regop.ir.tree.Node.Composed;
import dev.regop.ir.tree.Node.Conditional;
import dev.regop.ir.tree.Node.Exact;
import dev.regop.ir.tree.Node.Look;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.ir.tree.Node.Trie;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Finds a few words, one of which begins every match of some nodes. A word is a list of sets of units, so
 * {@code (?i)get|\d\d} has two. Shorter words and bigger sets are always safe.
 */
final class Prefixes {
    /** Longer words would filter no better. */
    static final int LONGEST = 18;

    /** Alternatives multiply only up to this many words. A single branch may have more. */
    private static final int MOST_COMBINED = 64;

    /** A set this small gets a word for each width of its members, as the cases of a letter do. */
    private static final int FEW_MEMBERS = 4;

    /** @param open whether the word is all that has been consumed so far, so that it can grow */
    private record Word(List<CodePointSet> units, boolean open) {
        Word closed() {
            return new Word(units, false);
        }

        Word plus(List<CodePointSet> more) {
            List<CodePointSet> longer = new ArrayList<>(units);
            longer.addAll(more.subList(0, Math.min(more.size(), LONGEST - units.size())));
            return new Word(longer, longer.size() < LONGEST);
        }
    }

    private final Encoding encoding;

    Prefixes(Encoding encoding) {
        this.encoding = encoding;
    }

    /** The words, all cut to the length of the shortest. There are none if that is zero. */
    List<List<CodePointSet>> of(List<Node> nodes) {
        List<Word> words = sequence(List.of(new Word(List.of(), true)), nodes);
        int length = words.stream().mapToInt(word -> word.units.size()).min().orElse(0);
        return length == 0
                ? List.of()
                : words.stream()
                        .map(word -> word.units.subList(0, length))
                        .distinct()
                        .toList();
    }

    private List<Word> sequence(List<Word> start, List<Node> nodes) {
        List<Word> done = new ArrayList<>();
        List<Word> open = start;
        for (int i = 0; i < nodes.size() && !open.isEmpty(); i++) {
            if (nodes.get(i) instanceof Assertion || nodes.get(i) instanceof Boundary || nodes.get(i) instanceof Look) {
                continue;
            }
            List<Word> extended = extend(open, nodes.get(i));
            open = new ArrayList<>();
            for (Word word : extended) {
                (word.open ? open : done).add(word);
            }
        }
        done.addAll(open);
        return done;
    }

    /** What the open words become after a node. */
    private List<Word> extend(List<Word> words, Node node) {
        if (node instanceof Exact exact) {
            List<CodePointSet> units = encoding.encode(exact.text())
                    .chars()
                    .limit(LONGEST)
                    .mapToObj(CodePointSet::of)
                    .toList();
            return words.stream().map(word -> word.plus(units)).toList();
        }
        if (node instanceof AnyOf anyOf) {
            return member(words, anyOf.set());
        }
        if (node instanceof Branch || node instanceof Trie) {
            return either(words, Shapes.choices(node));
        }
        if (node instanceof Repeat repeat) {
            return repeat(words, repeat);
        }
        if (node instanceof BackReference
                || node instanceof Composed
                || node instanceof Conditional
                || node instanceof Call) {
            return closed(words);
        }
        return node instanceof Look ? words : sequence(words, node.children());
    }

    private List<Word> member(List<Word> words, CodePointSet set) {
        List<List<CodePointSet>> spellings = encoding.spell(set);
        boolean fewWords = set.size() <= FEW_MEMBERS && (long) words.size() * spellings.size() <= MOST_COMBINED;
        if (spellings.isEmpty() || (spellings.size() > 1 && !fewWords)) {
            return closed(words.stream()
                    .map(word -> word.plus(List.of(encoding.firstUnitsOf(set))))
                    .toList());
        }
        return words.stream()
                .flatMap(word -> spellings.stream().map(word::plus))
                .toList();
    }

    private List<Word> either(List<Word> words, List<Node> choices) {
        if (words.size() > 1 && (long) words.size() * choices.size() > MOST_COMBINED) {
            return closed(words);
        }
        List<Word> all = new ArrayList<>();
        for (Node choice : choices) {
            all.addAll(extend(words, choice));
        }
        return all;
    }

    private List<Word> repeat(List<Word> words, Repeat repeat) {
        if (repeat.max() == 1) {
            return extend(words, repeat.min() == 0 ? Shapes.asBranch(repeat) : repeat.body());
        }
        if (repeat.body() instanceof AnyOf anyOf && encoding.spell(anyOf.set()).size() != 1 && repeat.min() > 0) {
            // Some members take several units, but that many members still begin with that many of their units.
            List<CodePointSet> units = Collections.nCopies(repeat.min(), encoding.unitsOf(anyOf.set()));
            return closed(words.stream().map(word -> word.plus(units)).toList());
        }
        if (Length.of(repeat.body()).min() == 0) {
            return closed(words);
        }
        List<Word> required = sequence(words, Collections.nCopies(Math.min(repeat.min(), LONGEST), repeat.body()));
        if (repeat.min() == repeat.max()) {
            return required;
        }
        if (repeat.min() > 0 || 2 * words.size() > MOST_COMBINED) {
            return closed(required);
        }
        List<Word> all = new ArrayList<>(words);
        all.addAll(closed(extend(words, repeat.body())));
        return all;
    }

    private static List<Word> closed(List<Word> words) {
        return words.stream().map(Word::closed).toList();
    }
}
