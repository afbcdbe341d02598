package dev.regop.parser.descent;

import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.tree.Node;
import dev.regop.parser.descent.Dialect.Ahead;
import org.jspecify.annotations.Nullable;

/**
 * The grammar that all dialects have in common. Perl's names for the same steps are on the right.
 *
 * <pre>
 * alternation = branch { "|" branch }                      reg
 * branch      = { piece }                                  regbranch
 * piece       = atom [ quantifier ]                        regpiece
 * atom        = "(" alternation ")" | class | leaf         regatom, regclass
 * </pre>
 *
 * @param <G> the dialect's record of an open group
 */
public class Descent<G> {
    private final Cursor in;
    private final Dialect<G> dialect;
    private final Budget budget;
    private final Pieces pieces;

    public Descent(Cursor in, Dialect<G> dialect, Budget budget) {
        this.in = in;
        this.dialect = dialect;
        this.budget = budget;
        this.pieces = new Pieces(in);
    }

    /** The descent of {@code watcher}, or a plain one if there is none. */
    public static <G> Descent<G> of(Cursor in, Dialect<G> dialect, Budget budget, @Nullable Watcher watcher) {
        return watcher == null ? new Descent<>(in, dialect, budget) : watcher.descent(in, dialect, budget);
    }

    /** Reads up to the end of the pattern, or of the group that the cursor is in. */
    public Node alternation() {
        int start = in.position();
        int mark = pieces.begin();
        do {
            pieces.add(branch());
        } while (dialect.bar());
        return pieces.endChoices(mark, start);
    }

    Node branch() {
        int start = in.position();
        int mark = pieces.begin();
        for (Ahead ahead = dialect.ahead(); ahead != Ahead.BRANCH_END; ahead = dialect.ahead()) {
            atom(ahead);
        }
        return pieces.endSequence(mark, start);
    }

    void atom(Ahead ahead) {
        int start = in.position();
        if (ahead == Ahead.GROUP) {
            group(start);
        } else if (ahead == Ahead.TEXT) {
            dialect.skipText();
            pieces.addText(start, in.position());
        } else if (ahead == Ahead.CLASS) {
            pieces.add(piece(dialect.characterClass(), null, start));
        } else if (!literal(start)) {
            pieces.add(piece(dialect.leaf(), null, start));
        }
    }

    private void group(int start) {
        G group = dialect.openGroup();
        if (group != null) {
            budget.descend();
            Node body = alternation();
            budget.ascend();
            pieces.add(piece(dialect.closeGroup(group, body, start), group, start));
        }
    }

    /** Reads a piece whose atom is a literal, if one comes next. Only a repeated one gets a node of its own. */
    private boolean literal(int start) {
        int literal = dialect.literal();
        if (literal == Dialect.NOT_LITERAL) {
            return false;
        }
        int end = in.position();
        CodePointSet variants = dialect.variants(literal);
        Quantifier quantifier = dialect.quantifier();
        if (quantifier == null) {
            pieces.addLiteral(literal, variants, start, end);
        } else {
            Node atom = Pieces.literal(literal, variants, in.span(start, end));
            pieces.add(dialect.repeat(atom, null, quantifier, in.spanFrom(start)));
        }
        return true;
    }

    private Node piece(Node atom, @Nullable G group, int start) {
        Quantifier quantifier = dialect.quantifier();
        return quantifier == null ? atom : dialect.repeat(atom, group, quantifier, in.spanFrom(start));
    }
}
