package dev.regop.runtime.set;

import dev.regop.ir.study.Shapes;
import dev.regop.ir.tree.DeepTrees;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.AnyOf;
import dev.regop.ir.tree.Node.Assertion;
import dev.regop.ir.tree.Node.Atomic;
import dev.regop.ir.tree.Node.Boundary;
import dev.regop.ir.tree.Node.Branch;
import dev.regop.ir.tree.Node.Conditional;
import dev.regop.ir.tree.Node.Exact;
import dev.regop.ir.tree.Node.Group;
import dev.regop.ir.tree.Node.Keep;
import dev.regop.ir.tree.Node.Look;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.ir.tree.Node.Sequence;
import dev.regop.ir.tree.Node.Unset;
import dev.regop.ir.tree.Node.Verb;
import dev.regop.ir.tree.Tree;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Finds the {@link Formula} of a tree. It walks from left to right and grows a few words, one of which the match has
 * just read. Whatever cannot be spelled is a gap: the words so far become a requirement, and new ones begin after it.
 */
final class RequiredWords {
    private static final int MOST_COPIES = 4;

    /** Choices and loops that lie deeper are gaps, so a formula is shallow enough to evaluate on any stack. */
    private static final int DEEPEST = 12;

    /** Shorter words turn up in most inputs, so they are only kept for a rule that has nothing better. */
    private static final int TELLING_LENGTH = 3;

    private final int depth;
    private final List<Formula> required = new ArrayList<>();
    private GrowingWords growing = new GrowingWords();

    /** Whether the growing words spell all that was walked. */
    private boolean whole = true;

    private RequiredWords(int depth) {
        this.depth = depth;
    }

    static Formula of(Tree tree) {
        Formula formula = DeepTrees.walk(tree, () -> {
            // After an ACCEPT, the rest of the pattern is not required.
            return Shapes.containsVerb(tree.root(), Verb.Action.ACCEPT)
                    ? Formula.ALWAYS
                    : new RequiredWords(0).inner(tree.root()).formula();
        });
        return formula.withWordsOfAtLeast(Math.min(formula.strength(), TELLING_LENGTH));
    }

    private RequiredWords inner(Node node) {
        RequiredWords inner = new RequiredWords(depth + 1);
        if (depth < DEEPEST) {
            inner.walk(node);
        } else {
            inner.gap();
        }
        return inner;
    }

    private Formula formula() {
        gap();
        return Formula.allOf(required);
    }

    private void walk(Node node) {
        if (node instanceof Exact exact) {
            appendText(exact.text());
        } else if (node instanceof AnyOf anyOf) {
            appendClass(Letters.ofClass(anyOf.set()));
        } else if (node instanceof Sequence || node instanceof Group || node instanceof Atomic) {
            node.children().forEach(this::walk);
        } else if (node instanceof Branch branch) {
            walkChoices(branch.choices());
        } else if (node instanceof Conditional conditional) {
            walkChoices(List.of(conditional.yes(), conditional.no()));
        } else if (node instanceof Repeat repeat) {
            walkRepeat(repeat);
        } else if (node instanceof Look look) {
            // What it sees need not be in the match, but it is in the input.
            required.add(look.negated() ? Formula.ALWAYS : inner(look.body()).formula());
        } else if (!readsNothing(node)) {
            gap();
        }
    }

    private static boolean readsNothing(Node node) {
        return node instanceof Assertion
                || node instanceof Boundary
                || node instanceof Keep
                || node instanceof Unset
                || node instanceof Verb;
    }

    private void walkChoices(List<Node> nodes) {
        List<RequiredWords> choices = nodes.stream().map(this::inner).toList();
        Set<String> words = new LinkedHashSet<>();
        choices.forEach(choice -> words.addAll(choice.growing.words()));
        if (words.size() <= GrowingWords.MOST && choices.stream().allMatch(choice -> choice.whole)) {
            appendOneOf(List.copyOf(words));
            required.add(Formula.anyOf(choices.stream()
                    .map(choice -> Formula.allOf(choice.required))
                    .toList()));
        } else {
            gap();
            required.add(
                    Formula.anyOf(choices.stream().map(RequiredWords::formula).toList()));
        }
    }

    private void walkRepeat(Repeat repeat) {
        if (repeat.min() == 0) {
            if (repeat.max() == 1) {
                walkChoices(List.of(repeat.body(), Sequence.empty(repeat.span())));
            } else {
                gap();
            }
            return;
        }
        RequiredWords body = inner(repeat.body());
        if (!body.whole) {
            gap();
            required.add(body.formula());
            return;
        }
        required.addAll(body.required);
        int copies = Math.min(repeat.min(), MOST_COPIES);
        for (int i = 0; i < copies; i++) {
            appendOneOf(body.growing.words());
        }
        if (repeat.max() > copies) {
            // The last iteration begins what follows: ab+c has "ab" and "bc".
            gap();
            appendOneOf(body.growing.words());
        }
    }

    private void appendText(String text) {
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            append(Letters.of(text.codePointAt(i)));
        }
    }

    private void appendClass(String letters) {
        switch (letters.length()) {
            case 0 -> gap();
            case 1 -> append(letters.charAt(0));
            default -> appendOneOf(letters.chars().mapToObj(Character::toString).toList());
        }
    }

    private void append(char letter) {
        if (!growing.hasRoomFor(1, 1)) {
            gap();
        }
        growing.append(letter);
    }

    private void appendOneOf(List<String> endings) {
        if (!growing.hasRoomFor(endings.size(), GrowingWords.longest(endings))) {
            gap();
        }
        growing.appendOneOf(endings);
    }

    private void gap() {
        required.add(growing.formula());
        growing = new GrowingWords();
        whole = false;
    }
}
