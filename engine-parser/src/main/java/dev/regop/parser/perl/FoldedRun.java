package dev.regop.parser.perl;

import dev.regop.ir.Limits;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Folds;
import dev.regop.ir.text.Literals;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Span;
import dev.regop.parser.descent.Budget;
import java.util.ArrayList;
import java.util.List;

/**
 * Spells out all texts that have a given fold: {@code mass} is {@code [mM][aA](?:[sSſ][sSſ]|[ßẞ])}.
 *
 * <p>The fold is cut wherever no single code point could stand for both sides. What cannot be cut, as {@code ssss}, is
 * split in the middle: either the text has a boundary there too, or one of its code points lies across. That makes the
 * tree polynomial in the length of such a knot, where a list of all spellings would be exponential.
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record FoldedRun(FullFolding folding, int[] folded, Span span, Budget budget) {
    /** The node for the first {@code length} code points of the fold. */
    Node spell(int length) {
        List<Node> items = new ArrayList<>();
        spell(0, length, items);
        return Node.Sequence.of(items, span);
    }

    private void spell(int start, int end, List<Node> items) {
        StringBuilder caseless = new StringBuilder();
        for (int from = start; from < end; ) {
            int to = endOfKnot(from, end);
            CodePointSet variants = folding.variants(folded[from]);
            if (to == from + 1 && variants.isSingle() && !CodePointSet.SURROGATES.contains(folded[from])) {
                caseless.appendCodePoint(folded[from]);
            } else {
                flush(caseless, items);
                items.add(to == from + 1 ? new Node.AnyOf(variants, span) : knot(from, to));
            }
            from = to;
        }
        flush(caseless, items);
    }

    private void flush(StringBuilder caseless, List<Node> items) {
        if (!caseless.isEmpty()) {
            items.add(new Node.Exact(Literals.of(caseless), span));
            caseless.setLength(0);
        }
    }

    /** The first place after {@code start} that no code point lies across. */
    private int endOfKnot(int start, int limit) {
        int end = start + 1;
        for (int from = start; from < end; from++) {
            for (int to = Math.max(end + 1, from + 2); to <= Math.min(from + Folds.LONGEST, limit); to++) {
                if (!standingFor(from, to).isEmpty()) {
                    end = to;
                }
            }
        }
        return end;
    }

    private Node knot(int start, int end) {
        // Its tree grows with the square of its length. Counting that first refuses a long knot before it fills the
        // heap.
        long length = (long) end - start;
        budget.spellOut((int) Math.min(length * length, Limits.PATTERN_LENGTH));
        int middle = (start + end) >>> 1;
        List<Node> choices = new ArrayList<>();
        choices.add(around(start, middle, middle, end));
        for (int from = Math.max(start, middle - Folds.LONGEST + 1); from < middle; from++) {
            for (int to = middle + 1; to <= Math.min(from + Folds.LONGEST, end); to++) {
                if (!standingFor(from, to).isEmpty()) {
                    choices.add(around(start, from, to, end));
                }
            }
        }
        return new Node.Branch(choices, span);
    }

    /** The texts in which one code point stands for all between {@code from} and {@code to}, if that is anything. */
    private Node around(int start, int from, int to, int end) {
        List<Node> items = new ArrayList<>();
        spell(start, from, items);
        if (from < to) {
            items.add(new Node.AnyOf(standingFor(from, to), span));
        }
        spell(to, end, items);
        return Node.Sequence.of(items, span);
    }

    private CodePointSet standingFor(int start, int end) {
        return folding.expandingTo(Folds.pack(folded, start, end));
    }
}
