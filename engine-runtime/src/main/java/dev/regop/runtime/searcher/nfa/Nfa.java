package dev.regop.runtime.searcher.nfa;

import dev.regop.ir.study.Shapes;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.AnyOf;
import dev.regop.ir.tree.Node.Exact;
import dev.regop.ir.tree.Node.Greed;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.ir.tree.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A tree as states with ordered moves, forwards or backwards. Counted loops are written out, and groups left out.
 *
 * <p>This is Thompson's construction, with the moves in order of priority as in RE2's {@code prog.h}. Each node is
 * built after what it leads to, so no move is patched later but a loop's. {@code a*b} becomes:
 *
 * <pre>
 * 2: go to 3, or else to 1    a lazy loop has these the other way round
 * 3: take a, go to 2
 * 1: take b, go to 0
 * 0: accept
 * </pre>
 */
public final class Nfa {
    public static final int ACCEPT = 0;

    /**
     * A state takes a code point of {@code set}, or passes {@code test}, or else just leads on.
     *
     * @param test the index of an assertion, or -1
     * @param next where it leads, best first
     */
    @SuppressWarnings("ArrayRecordComponent") // a loop's targets are filled in after its body
    public record State(@Nullable CodePointSet set, int test, int[] next) {}

    private final List<State> states = new ArrayList<>();
    private final LookSet looks;
    private final boolean backwards;
    private final int start;

    /** With {@code anyStart}, a match may begin at any later position, the earliest being best. */
    public Nfa(Node root, LookSet looks, boolean backwards, boolean anyStart) {
        this.looks = looks;
        this.backwards = backwards;
        add(null, -1);
        int match = build(root, ACCEPT);
        start = anyStart ? loop(new AnyOf(CodePointSet.ALL, Span.NONE), Greed.LAZY, match) : match;
    }

    public int start() {
        return start;
    }

    public int size() {
        return states.size();
    }

    public State at(int state) {
        return states.get(state);
    }

    boolean needsTextStart(State state) {
        return state.test() >= 0 && !backwards && looks.isTextStart(state.test());
    }

    private int add(@Nullable CodePointSet set, int test, int... next) {
        states.add(new State(set, test, next));
        return states.size() - 1;
    }

    /** Adds the states of a node that leads to {@code next}, and gives its entry. */
    private int build(Node node, int next) {
        return switch (node.kind()) {
            case EXACT -> sequence(codePoints((Exact) node), next);
            case ANY_OF -> add(((AnyOf) node).set(), -1, next);
            case ASSERTION, BOUNDARY -> add(null, looks.indexOf(node), next);
            case SEQUENCE, GROUP, TOKEN, UNSET, KEEP -> sequence(node.children(), next);
            case BRANCH, TRIE -> branch(Shapes.choices(node), next);
            case REPEAT -> repeat((Repeat) node, next);
            case COMPOSED, BACK_REFERENCE, CALL, CONDITIONAL, ATOMIC, LOOK, STATE_TEST, VERB ->
                throw new IllegalArgumentException("An automaton cannot run a " + node.kind());
        };
    }

    private int branch(List<Node> choices, int next) {
        int[] entries = new int[choices.size()];
        for (int i = 0; i < entries.length; i++) {
            entries[i] = build(choices.get(i), next);
        }
        return add(null, -1, entries);
    }

    private int sequence(List<Node> items, int next) {
        int entry = next;
        for (int i = 0; i < items.size(); i++) {
            entry = build(items.get(backwards ? i : items.size() - 1 - i), entry);
        }
        return entry;
    }

    private static List<Node> codePoints(Exact exact) {
        List<Node> sets = new ArrayList<>();
        for (int codePoint : Shapes.codePoints(exact)) {
            sets.add(new AnyOf(CodePointSet.of(codePoint), exact.span()));
        }
        return sets;
    }

    private int repeat(Repeat repeat, int next) {
        int entry = next;
        int required = repeat.min();
        if (repeat.max() == Node.UNBOUNDED && backwards && required > 0) {
            // Backwards, every way is followed in any order. So the loop, entered at its body, can make the last
            // required iteration too: x+ is one copy of x and not two, which double at each level of nesting.
            entry = at(loop(repeat.body(), Greed.GREEDY, next)).next()[0];
            required--;
        } else if (repeat.max() == Node.UNBOUNDED) {
            entry = loop(repeat.body(), repeat.greed(), next);
        } else {
            for (int count = repeat.min(); count < repeat.max(); count++) {
                int body = build(repeat.body(), entry);
                entry = repeat.greed() == Greed.LAZY ? add(null, -1, next, body) : add(null, -1, body, next);
            }
        }
        for (int count = 0; count < required; count++) {
            entry = build(repeat.body(), entry);
        }
        return entry;
    }

    private int loop(Node body, Greed greed, int next) {
        int[] ways = {next, next};
        int head = add(null, -1, ways);
        ways[greed == Greed.LAZY ? 1 : 0] = build(body, head);
        return head;
    }
}
