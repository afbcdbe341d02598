package dev.regop.runtime.searcher.nfa;

import dev.regop.ir.study.Shapes;
import dev.regop.ir.text.Anchor;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Assertion;
import dev.regop.ir.tree.Node.Boundary;
import dev.regop.search.Subject;
import java.util.ArrayList;
import java.util.List;

/**
 * The different assertions of a pattern. The DFA does not model them: where one is pending it asks the subject, and
 * takes the answers as one more input symbol. So it gives the interpreter's answers for every kind of anchor and bound.
 */
public final class LookSet {
    private final List<Node> tests = new ArrayList<>();

    public int indexOf(Node test) {
        for (int i = 0; i < tests.size(); i++) {
            if (Shapes.isSameTest(tests.get(i), test)) {
                return i;
            }
        }
        tests.add(test);
        return tests.size() - 1;
    }

    boolean isTextStart(int test) {
        return tests.get(test) instanceof Assertion assertion && assertion.anchor() == Anchor.TEXT_START;
    }

    public int count() {
        return tests.size();
    }

    /** Whether the answers between two ASCII units that end no line depend only on which of them are in a word. */
    public boolean areLocal() {
        for (Node test : tests) {
            if (test instanceof Assertion assertion && !assertion.anchor().isLocal()) {
                return false;
            }
        }
        return true;
    }

    /** Those answers. */
    public int answersWithinLine(boolean wordBefore, boolean wordAfter) {
        int answers = 0;
        for (int i = 0; i < tests.size(); i++) {
            boolean holds = tests.get(i) instanceof Boundary it && it.sides().holds(wordBefore, wordAfter);
            answers |= holds ? 1 << i : 0;
        }
        return answers;
    }

    /** One bit for each assertion that holds at {@code pos}. */
    public int answers(Subject subject, int pos) {
        int answers = 0;
        for (int i = 0; i < tests.size(); i++) {
            boolean holds = tests.get(i) instanceof Boundary boundary
                    ? subject.atBoundary(boundary, pos)
                    : subject.holds(((Assertion) tests.get(i)).anchor(), pos, false, false);
            answers |= holds ? 1 << i : 0;
        }
        return answers;
    }
}
