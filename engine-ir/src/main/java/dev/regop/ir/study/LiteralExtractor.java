package dev.regop.ir.study;

import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.ComposedLookup;
import dev.regop.ir.text.Encoding;
import dev.regop.ir.tree.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The walk that turns a tree into its {@link Outline}. To let a piece fit more text is always safe. It runs before a
 * pattern's first search, so it uses no lambda and no stream.
 *
 * <pre>
 * \b(a)(?&gt;b+)      a b+        groups and tests of a position are left out
 * ab?              a (b|)      what is optional is a choice
 * (a\d)(?1)        a \d a \d   a call is the group that it calls
 * (a)\1b           a .* b      a gap stands for what cannot be told
 * ab(*ACCEPT)cd    ab .*       the pattern matches "ab", so nothing after an ACCEPT is required
 * </pre>
 */
final class LiteralExtractor {
    /** Calls multiply the size of an outline, in nodes and chars, and its depth. Past these bounds a call is a gap. */
    private static final int MOST_SIZE_IN_CALLS = 10_000;

    private static final int DEEPEST_CALL = 40;

    /** More choices than this seldom all begin or end alike. */
    private static final int MOST_SKIMMED_CHOICES = 4;

    private static final Length ONE = Length.between(1, 1);
    private static final Piece GAP = gap(Length.between(0, Node.UNBOUNDED));

    private final Node root;
    private final Encoding encoding;
    private final boolean skims;

    /** The groups that can be called, less those that are being called. Made at the first call. */
    private @Nullable Map<Integer, Node> callable;

    private int openCalls;
    private int sizeInCalls;
    private int depth;

    /** Whether the walk has passed an ACCEPT, which may end the match, call or lookaround that it is in. */
    private boolean accepted;

    /**
     * @param skims whether to only measure what holds no {@link RequiredString}, which spares a first search most of the
     *     pieces of a large pattern. Not for a tree with verbs: it would miss the ACCEPT in {@code (?:a(*ACCEPT))?bc}
     */
    LiteralExtractor(Node root, Encoding encoding, boolean skims) {
        this.skims = skims;
        this.root = root;
        this.encoding = encoding;
    }

    Outline outline(Node node) {
        int expectedPieces = node instanceof Node.Sequence row ? row.items().size() : 1;
        return add(node, new Outline(encoding, expectedPieces));
    }

    private Outline add(Node node, Outline outline) {
        if (skims && holdsNoString(node)) {
            return outline.add(gap(Length.of(node, encoding)));
        }
        sizeInCalls += openCalls == 0
                ? 0
                : node instanceof Node.Exact exact ? exact.text().length() : 1;
        depth++;
        Outline longer =
                switch (node.kind()) {
                    case EXACT -> addText((Node.Exact) node, outline);
                    case ANY_OF -> outline.add(member((Node.AnyOf) node));
                    case COMPOSED -> outline.add(composed(node));
                    case BACK_REFERENCE -> outline.add(GAP);
                    case SEQUENCE -> addItems(((Node.Sequence) node).items(), outline);
                    case GROUP, ATOMIC, TOKEN -> add(((Node.Wrapper) node).body(), outline);
                    case BRANCH, TRIE -> addChoices(Shapes.choices(node), outline);
                    case CONDITIONAL -> addConditional((Node.Conditional) node, outline);
                    case REPEAT -> addRepeat((Node.Repeat) node, outline);
                    case LOOK -> addLook((Node.Look) node, outline);
                    case CALL -> addCall((Node.Call) node, outline);
                    case VERB -> endIf(((Node.Verb) node).action() == Node.Verb.Action.ACCEPT, outline);
                    case ASSERTION, BOUNDARY, UNSET, KEEP, STATE_TEST -> outline;
                };
        depth--;
        return longer;
    }

    private static boolean holdsNoString(Node node) {
        return (node instanceof Node.Repeat repeat && repeat.min() == 0)
                || (node instanceof Node.Branch branch && branch.choices().size() > MOST_SKIMMED_CHOICES)
                || (node instanceof Node.Trie trie && trie.words().size() > MOST_SKIMMED_CHOICES);
    }

    private static Piece gap(Length units) {
        return new Piece(null, CodePointSet.ALL, List.of(), 0, units.max(), units, Length.between(0, units.max()));
    }

    private Piece member(Node.AnyOf node) {
        return new Piece(null, node.set(), List.of(), 1, 1, Length.of(node, encoding), ONE);
    }

    private Piece composed(Node node) {
        int most = ComposedLookup.MAX_CODE_POINTS;
        return new Piece(null, CodePointSet.ALL, List.of(), 1, most, Length.of(node, encoding), ONE.times(1, most));
    }

    private Outline endIf(boolean mayAccept, Outline outline) {
        accepted = mayAccept;
        return mayAccept ? outline.add(GAP) : outline;
    }

    private Outline addText(Node.Exact exact, Outline outline) {
        String text = exact.text();
        int count = text.codePointCount(0, text.length());
        return outline.add(
                new Piece(text, null, List.of(), 1, 1, Length.of(exact, encoding), Length.between(count, count)));
    }

    private Outline addItems(List<Node> items, Outline outline) {
        for (int i = 0; i < items.size() && !accepted; i++) {
            add(items.get(i), outline);
        }
        return outline;
    }

    private Outline addChoices(List<Node> nodes, Outline outline) {
        List<Outline> choices = new ArrayList<>(nodes.size());
        boolean mayAccept = false;
        for (int i = 0; i < nodes.size(); i++) {
            accepted = false;
            choices.add(outline(nodes.get(i)));
            mayAccept |= accepted;
        }
        return endIf(mayAccept, outline.add(Piece.oneOf(choices)));
    }

    private Outline addConditional(Node.Conditional node, Outline outline) {
        return node.test() instanceof Node.StateTest test && test.question() == Node.StateTest.Question.NEVER
                ? add(node.no(), outline)
                : addChoices(List.of(node.yes(), node.no()), outline);
    }

    private Outline addRepeat(Node.Repeat repeat, Outline outline) {
        if (repeat.body() instanceof Node.AnyOf anyOf && repeat.max() > 1) {
            return outline.add(member(anyOf).repeated(repeat.min(), repeat.max()));
        }
        Outline body = outline(repeat.body());
        List<Piece> pieces = body.pieces();
        // Only one iteration is certain if it may ACCEPT: (a(*ACCEPT)){2} matches "a".
        int min = accepted ? Math.min(repeat.min(), 1) : repeat.min();
        if (min == 0 && repeat.max() == 1) {
            outline.add(Piece.oneOf(List.of(body, new Outline(encoding, 0))));
        } else if (pieces.size() == 1
                && pieces.get(0).isOnce()
                && body.lookarounds().isEmpty()) {
            outline.add(pieces.get(0).repeated(min, repeat.max()));
        } else {
            outline.add(Piece.oneOf(List.of(body)).repeated(min, repeat.max()));
        }
        return endIf(accepted, outline);
    }

    /** What a negative lookaround names is not required: {@code (?!b)a} matches "a". */
    private Outline addLook(Node.Look look, Outline outline) {
        if (!look.negated() && !skims) {
            outline.addLookaround(outline(look.body()));
        }
        return endIf(false, outline);
    }

    private Outline addCall(Node.Call call, Outline outline) {
        Map<Integer, Node> groups = callable == null ? groupBodies() : callable;
        callable = groups;
        Node body = sizeInCalls < MOST_SIZE_IN_CALLS && depth < DEEPEST_CALL ? groups.remove(call.group()) : null;
        if (body == null) {
            return outline.add(GAP);
        }
        openCalls++;
        add(body, outline);
        openCalls--;
        groups.put(call.group(), body);
        return endIf(false, outline);
    }

    private Map<Integer, Node> groupBodies() {
        Map<Integer, Node> bodies = new HashMap<>();
        for (Node.Group group : Shapes.all(root, Node.Group.class)) {
            bodies.putIfAbsent(group.number(), group.body());
        }
        return bodies;
    }
}
