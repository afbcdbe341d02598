package dev.regop.ir.tree;

import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.Encoding;
import java.util.List;
import java.util.Map;

/**
 * A parsed pattern.
 *
 * @param groupCount the number of capturing groups, which count from 1
 * @param groupNames the number of each named group, unmodifiable; the first, if several share the name
 * @param flags what {@code Pattern.flags()} reports; no engine reads it
 * @param nesting how deep groups and classes lie in each other; this and the next save a walk of the tree
 * @param hasBackReference whether there may be one
 * @param sharedNames all the numbers of each name that several groups have
 * @param encoding that of the input for which it is to be planned
 */
public record Tree(
        Node root,
        int groupCount,
        Map<String, Integer> groupNames,
        int flags,
        int nesting,
        boolean hasBackReference,
        Rules rules,
        Map<String, List<Integer>> sharedNames,
        Encoding encoding) {

    public Tree(
            Node root,
            int groupCount,
            Map<String, Integer> groupNames,
            int flags,
            int nesting,
            boolean hasBackReference,
            Rules rules,
            Map<String, List<Integer>> sharedNames) {
        this(root, groupCount, groupNames, flags, nesting, hasBackReference, rules, sharedNames, Encoding.UTF_16);
    }

    /** Whether there may be nodes or rules that Java syntax lacks. If not, nothing has to look for them. */
    @SuppressWarnings("ReferenceEquality") // equals on a record costs a bootstrap at first use
    public boolean goesBeyondJava() {
        return rules != Rules.JAVA;
    }

    public Tree withRoot(Node newRoot) {
        return new Tree(
                newRoot, groupCount, groupNames, flags, nesting, hasBackReference, rules, sharedNames, encoding);
    }

    /** With one more group after the pattern's own, in which a {@link Node.Keep} notes its position. */
    public Tree withHiddenGroup() {
        return new Tree(
                root, groupCount + 1, groupNames, flags, nesting, hasBackReference, rules, sharedNames, encoding);
    }

    /** The same pattern for input in an encoding. Lengths, literals and scanners all depend on that. */
    public Tree in(Encoding other) {
        return other == encoding
                ? this
                : new Tree(root, groupCount, groupNames, flags, nesting, hasBackReference, rules, sharedNames, other);
    }

    /** This pattern, and then a test of where it has ended. */
    public Tree followedBy(Anchor anchor) {
        return withRoot(new Node.Sequence(List.of(root, new Node.Assertion(anchor, Span.NONE)), root.span()));
    }
}
