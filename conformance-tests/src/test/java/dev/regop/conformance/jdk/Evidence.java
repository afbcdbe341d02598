package dev.regop.conformance.jdk;

import dev.regop.conformance.model.Case;
import dev.regop.conformance.model.Groups;
import dev.regop.conformance.model.Input;
import dev.regop.conformance.model.Nodes;
import dev.regop.conformance.reference.Reference;
import dev.regop.ir.Mode;
import dev.regop.ir.text.CaseFolding;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Tree;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One search on which the JDK differs, with all that the reference matcher tried in it. */
final class Evidence implements Reference.Observer {
    final String pattern;
    final Input input;
    final int start;
    final @Nullable Groups jdk;
    final @Nullable Groups right;

    private final Tree tree;
    private final Set<Attempt> attempts = new HashSet<>();

    private final Set<Node> matchedEmpty = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Capture> captures = new HashSet<>();
    private final Set<Integer> readWhileStale = new HashSet<>();
    private final Set<String> comparedIgnoringCase = new HashSet<>();

    /** A node's hash covers all that is inside it, so attempts go by identity. */
    private record Attempt(Node node, int pos) {
        @Override
        @SuppressWarnings("ReferenceEquality")
        public boolean equals(Object other) {
            return other instanceof Attempt attempt && attempt.node == node && attempt.pos == pos;
        }

        @Override
        public int hashCode() {
            return 31 * System.identityHashCode(node) + pos;
        }
    }

    private record Capture(int group, int start, int end) {
        static Capture in(Groups groups, int group) {
            return new Capture(group, groups.start(group), groups.end(group));
        }
    }

    Evidence(Case tried, Tree tree, int start, int lastEnd, @Nullable Groups jdk) {
        this.pattern = tried.regex().text();
        this.input = tried.input();
        this.tree = tree;
        this.start = start;
        this.jdk = jdk;
        this.right = new Reference(tree, input, this).search(start, lastEnd);
        // What the JDK captures at such a start can leak into its match.
        startsInsidePairs()
                .forEach(pos -> new Reference(tree, input.withMode(Mode.LOOKING_AT), this).search(pos, lastEnd));
    }

    @Override
    public void tried(Node node, int pos, Groups groups) {
        attempts.add(new Attempt(node, pos));
        if (node instanceof Node.BackReference reference) {
            Capture current = Capture.in(groups, reference.group());
            if (captures.stream().anyMatch(other -> other.group() == current.group() && !other.equals(current))) {
                readWhileStale.add(current.group());
            }
            if (reference.folding() != CaseFolding.NONE && current.start() >= 0) {
                comparedIgnoringCase.add(input.text().substring(current.start(), current.end()));
            }
        }
    }

    @Override
    public void matched(Node node, int from, int to) {

        if (from == to) {
            matchedEmpty.add(node);
        }
        if (node instanceof Node.Group group) {
            captures.add(new Capture(group.number(), from, to));
        }
    }

    /** Whether the search tried a loop, an atomic group or a lookaround, whose body the JDK matches apart. */
    boolean triedSubmatch() {
        return tried(Node.Wrapper.class, (node, pos) -> !(node instanceof Node.Group));
    }

    boolean matchedEmpty(Node node) {
        return matchedEmpty.contains(node);
    }

    /** Whether the pattern has a back-reference that passes the test. */
    boolean refersTo(Predicate<Node.BackReference> test) {
        return Nodes.all(tree.root())
                .anyMatch(node -> node instanceof Node.BackReference reference && test.test(reference));
    }

    /** Whether the pattern starts with at least this many literal code points, not all of them plain chars. */
    boolean startsWithLiteral(int length) {
        int[] literal = Nodes.all(tree.root())
                .filter(node -> !(node instanceof Node.Sequence))
                .takeWhile(node -> node instanceof Node.Exact
                        || (node instanceof Node.AnyOf one && one.set().isSingle()))
                .flatMapToInt(node -> node instanceof Node.Exact exact
                        ? exact.text().codePoints()
                        : IntStream.of(((Node.AnyOf) node).set().min()))
                .toArray();
        return literal.length >= length && IntStream.of(literal).anyMatch(c -> c >= Character.MIN_SURROGATE);
    }

    /** The starts inside a pair that the JDK may try on its way to the match. */
    IntStream startsInsidePairs() {
        int last = input.mode() != Mode.FIND ? start : right == null ? input.to() : right.start(0);
        return IntStream.range(start + 1, last).filter(this::splitsPair);
    }

    /** Whether the search tried a node of this kind at a position where the test holds. */
    <N extends Node> boolean tried(Class<N> kind, BiPredicate<N, Integer> test) {
        return attempts.stream()
                .anyMatch(attempt ->
                        kind.isInstance(attempt.node()) && test.test(kind.cast(attempt.node()), attempt.pos()));
    }

    /** Only lookbehinds that the pattern spells out count, not those that the parser makes for other constructs. */
    boolean triedLookbehind(BiPredicate<Node.Look, Integer> test) {
        return tried(
                Node.Look.class,
                (look, pos) -> look.behind() && spelling(look).matches("(?s)\\(.*<.*\\)") && test.test(look, pos));
    }

    /** The groups that differ, if the match is the same and the JDK reports only what other paths captured. */
    List<Integer> staleGroups() {
        if (jdk == null || right == null) {
            return List.of();
        }
        List<Integer> differing = IntStream.rangeClosed(0, tree.groupCount())
                .filter(group -> !Capture.in(jdk, group).equals(Capture.in(right, group)))
                .boxed()
                .toList();
        return differing.stream().allMatch(group -> captures.contains(Capture.in(jdk, group))) ? differing : List.of();
    }

    /** Whether a back-reference read such a group after another path had captured something else in it. */
    boolean readStaleGroup(IntPredicate test) {
        return readWhileStale.stream().anyMatch(test::test);
    }

    Set<String> textsComparedIgnoringCase() {
        return comparedIgnoringCase;
    }

    /** The nodes that hold a group, the innermost first. */
    List<Node> around(int group) {
        List<Node> path = new ArrayList<>();
        findGroup(tree.root(), group, path);
        return path;
    }

    private static boolean findGroup(Node node, int number, List<Node> path) {
        if (node instanceof Node.Group group && group.number() == number) {
            return true;
        }
        return node.children().stream().anyMatch(child -> findGroup(child, number, path)) && path.add(node);
    }

    String spelling(Node node) {
        return pattern.substring(node.span().start(), node.span().end());
    }

    boolean splitsPair(int index) {
        return index > 0 && index < input.text().length() && input.text().codePointAt(index - 1) > 0xFFFF;
    }
}
