package dev.regop.parser.jdk;

import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Greed;
import dev.regop.ir.tree.Span;
import dev.regop.parser.descent.GroupKind;
import dev.regop.parser.descent.Quantifier;
import dev.regop.parser.unicode.LineBreak;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds repeats that behave as the JDK's do.
 *
 * <p>The JDK repeats in two ways. A group with a choice in it loops as {@link Node.Repeat} does. Anything else is taken
 * to have one way of matching, and its loop shows that in two places: it never goes back into an iteration, although
 * {@code \R} or a class under CANON_EQ could match less; and it drops an optional iteration that is empty. What counts
 * as a choice depends on the spelling, so it is tallied as the text is read.
 */
final class Loops {
    /** How many choices and {@code \R} have been read, leaving out those in finished lookarounds. */
    record Tally(int choices, int lineBreaks) {}

    private int choices;
    private int lineBreaks;
    private int openLookbehinds;
    private @Nullable LookbehindCheck lookbehinds;

    /** Notes a bar, or an atom of no fixed length. */
    void sawChoice() {
        choices++;
    }

    void sawLineBreak() {
        lineBreaks++;
    }

    Tally enter(GroupKind kind) {
        openLookbehinds += kind.looksBehind() ? 1 : 0;
        return new Tally(choices, lineBreaks);
    }

    /** Notes the end of a group, and says whether the JDK accepts its body. */
    boolean leave(OpenGroup group, Node body) {
        if (group.kind().looksAround()) {
            choices = group.before().choices();
            lineBreaks = group.before().lineBreaks();
        }
        if (!group.kind().looksBehind()) {
            return true;
        }
        openLookbehinds--;
        return lookbehinds().accepts(body);
    }

    private LookbehindCheck lookbehinds() {
        if (lookbehinds == null) {
            lookbehinds = new LookbehindCheck();
        }
        return lookbehinds;
    }

    Node repeat(Node atom, @Nullable OpenGroup group, Quantifier quantifier, Span span) {
        boolean ordinaryGroup =
                group != null && (group.kind() == GroupKind.PLAIN || group.kind() == GroupKind.CAPTURING);
        boolean hasChoice = group != null && group.before().choices() != choices;
        Node.Repeat repeat = new Node.Repeat(atom, quantifier.min(), quantifier.max(), quantifier.greed(), span);
        LookbehindCheck.Form form;
        if (quantifier.greed() == Greed.POSSESSIVE) {
            form = quantifier.isOptional() ? LookbehindCheck.Form.OPTIONAL : LookbehindCheck.Form.COUNTED;
        } else if (ordinaryGroup && quantifier.isOptional()) {
            form = LookbehindCheck.Form.OPTIONAL_GROUP;
        } else if (ordinaryGroup && hasChoice) {
            form = LookbehindCheck.Form.GROUP_LOOP;
        } else {
            if (!hasChoice && !quantifier.isOptional()) {
                repeat = withoutEmptyIterations(repeat, ordinaryGroup ? group : null);
            }
            if (group == null ? hasSeveralEnds(atom) : ordinaryGroup && holdsLineBreak(group)) {
                repeat = repeat.withBody(new Node.Atomic(repeat.body(), atom.span()));
            }
            form = LookbehindCheck.Form.ofOneWay(quantifier, group == null && isOneCharacter(atom));
        }
        if (openLookbehinds > 0) {
            lookbehinds().note(repeat, form);
        }
        choices += quantifier.min() == quantifier.max() ? 0 : 1;
        return repeat;
    }

    private static boolean hasSeveralEnds(Node atom) {
        return LineBreak.is(atom) || atom instanceof Node.Composed;
    }

    private boolean holdsLineBreak(OpenGroup group) {
        return group.before().lineBreaks() != lineBreaks;
    }

    private static boolean isOneCharacter(Node atom) {
        return atom instanceof Node.AnyOf || atom instanceof Node.Exact;
    }

    /** {@code (?<!)}, which fails without reading the input, so that {@code hitEnd()} is not affected. */
    static Node failure(Span span) {
        return new Node.Look(true, true, Node.Sequence.empty(span), span);
    }

    /** {@code ()*} leaves its own group unset, but not those inside it. A lazy loop tries the body and then fails. */
    private static Node.Repeat withoutEmptyIterations(Node.Repeat repeat, @Nullable OpenGroup group) {
        Node body = repeat.body();
        if (repeat.min() > 0 || repeat.max() == 0 || !isAlwaysEmpty(body)) {
            return repeat;
        }
        if (repeat.greed() == Greed.LAZY) {
            return repeat.withBody(new Node.Sequence(List.of(body, failure(body.span())), body.span()));
        }
        boolean captures = group != null && group.kind() == GroupKind.CAPTURING;
        return captures ? repeat.withBody(((Node.Group) body).body()) : repeat;
    }

    private static boolean isAlwaysEmpty(Node node) {
        return switch (node.kind()) {
            case LOOK, ASSERTION, BOUNDARY, STATE_TEST, UNSET, KEEP, VERB -> true;
            case REPEAT -> ((Node.Repeat) node).max() == 0 || areAlwaysEmpty(node.children());
            case SEQUENCE, GROUP, ATOMIC, TOKEN -> areAlwaysEmpty(node.children());
            case EXACT, ANY_OF, TRIE, COMPOSED, BACK_REFERENCE, CALL, BRANCH, CONDITIONAL -> false;
        };
    }

    private static boolean areAlwaysEmpty(List<Node> nodes) {
        for (Node node : nodes) {
            if (!isAlwaysEmpty(node)) {
                return false;
            }
        }
        return true;
    }
}
