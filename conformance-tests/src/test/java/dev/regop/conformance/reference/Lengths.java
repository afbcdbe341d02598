package dev.regop.conformance.reference;

import dev.regop.ir.tree.Node;
import java.util.stream.LongStream;

/** Bounds on the code points that a node can match. A bound that an {@code int} cannot hold is {@link #OVERFLOW}. */
final class Lengths {
    private static final long OVERFLOW = Node.UNBOUNDED + 1L;

    private Lengths() {}

    static long longest(Node node) {
        LongStream children = node.children().stream().mapToLong(Lengths::longest);
        long length;
        if (node instanceof Node.Exact exact) {
            length = exact.text().codePoints().count();
        } else if (node instanceof Node.AnyOf) {
            length = 1;
        } else if (node instanceof Node.Look || node instanceof Node.Assertion || node instanceof Node.Boundary) {
            length = 0;
        } else if (node instanceof Node.Branch) {
            length = children.max().orElseThrow();
        } else if (node instanceof Node.Repeat repeat) {
            length = children.sum() * repeat.max();
        } else if (node instanceof Node.Sequence || node instanceof Node.Wrapper) {
            length = children.sum();
        } else {
            length = Node.UNBOUNDED;
        }
        return Math.min(length, OVERFLOW);
    }
}
