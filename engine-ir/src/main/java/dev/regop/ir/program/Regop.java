package dev.regop.ir.program;

import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Lookup;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Greed;

/** One instruction. Only the assembler writes to it, before the program is shared. Each field says who uses it. */
public sealed class Regop {
    /** The index that stands for no regop. Real ones count from 1, as in Perl. */
    public static final int NONE = 0;

    public final Op op;

    /** The node that this came from, which has the operands of the rarer regops and the place in the pattern. */
    public final Node node;

    public final Place place;

    /** Where matching goes on. For a BRANCH, the regop after its operand. */
    public int next;

    /** Where matching goes on if this is the test of a conditional, and fails. */
    public int otherwise;

    /** See {@link Op}. */
    public int partner;

    /** EXACT. */
    public String text = "";

    /** ANYOF and CURLY. */
    public CodePointSet set = CodePointSet.EMPTY;

    /** The counts of CURLY and CURLYX; the length of BEHIND's operand. */
    public int min;

    public int max;

    /** CURLY and CURLYX. */
    public Greed greed = Greed.GREEDY;

    /**
     * Where OPEN and CLOSE keep the group's start, and KEEPS its position; CURLYX's count, with the iteration's start
     * after it; the height of the stack for CUTPOINT and its THEN; the innermost call for GOSUB, RETURN and STATE.
     */
    public int register;

    /** CURLYX: the body can match the empty string. */
    public boolean mayBeEmpty;

    /** CURLY: this is the leading run that a failed attempt may skip. */
    public boolean leads;

    /** Copied from the place, since every read of the input asks. */
    public final boolean inLookahead;

    Regop(Op op, Node node, Place place) {
        this.op = op;
        this.node = node;
        this.place = place;
        inLookahead = place.inLookahead();
    }

    /** CURLYX: whether the number of iterations has to be kept. */
    public final boolean isCounted() {
        return min > 1 || max != Node.UNBOUNDED;
    }

    // The size of a regop shows in the cost of a first search, so the rare operands are in subclasses.

    /** A TRIE or a COMPOSED. */
    public static final class Table extends Regop {
        public final Lookup lookup;

        Table(Op op, Node node, Place place, Lookup lookup) {
            super(op, node, place);
            this.lookup = lookup;
        }
    }

    /** A BEHIND. */
    public static final class Behind extends Regop {
        /** Whether its farthest start comes first. */
        public boolean fromAfar;

        /** How far back it starts at most. Only verbs and end flags can tell this from {@link #max}, in units. */
        public int maxCodePoints = Node.UNBOUNDED;

        /** Likewise how far back it starts at least, in the chars of a string; or -1 if {@link #min} will do. */
        public int minChars = -1;

        Behind(Node node, Place place) {
            super(Op.BEHIND, node, place);
        }
    }
}
