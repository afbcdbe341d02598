package dev.regop.conformance.jdk;

import dev.regop.conformance.model.Nodes;
import dev.regop.conformance.reference.Lengths;
import dev.regop.ir.Mode;
import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.Utf16;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Span;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * The rows of docs/compatibility.md that a search can run into, each with the sign by which it is known.
 *
 * <p>The reference matcher shares regop's parser, so a loose sign would hide parser bugs. Each asks that the search
 * reached the faulty construct at a place where the fault shows, not merely that the pattern has one.
 */
enum JdkBug {
    LEAK_FROM_NEGATIVE_LOOKAROUND(e -> leaksFrom(e, node -> node instanceof Node.Look look && look.negated())),
    LEAK_FROM_ATOMIC(e -> leaksFrom(e, JdkBug::isAtomic)),
    LEAK_FROM_FIXED_LOOP(e -> leaksFrom(e, JdkBug::isFixedLoop)),
    LEAK_INTO_BACK_REFERENCE(e -> e.readStaleGroup(group -> canLeak(e, group))),
    REVIVED_EMPTY_MATCH(e -> e.jdk != null && e.jdk.start(0) == e.start - 1),
    START_INSIDE_PAIR(e -> e.jdk != null && e.jdk.start(0) > e.start && e.splitsPair(e.jdk.start(0))),
    REGION_CUTS_PAIR(JdkBug::readsCutPair),
    GRAPHEME_BOUNDARY(JdkBug::testsGraphemeBoundary),
    CLUSTER_IN_LOOKBEHIND(e -> e.triedLookbehind((look, pos) -> e.spelling(look).contains("\\X"))),
    COMPOSED_IN_LOOKBEHIND(
            e -> e.triedLookbehind((look, pos) -> Nodes.all(look).anyMatch(Node.Composed.class::isInstance))),
    START_MOVED_BY_LOOKBEHIND(JdkBug::startsAtEarlierAnchor),
    LOOKBEHIND_OVERFLOW(e -> e.triedLookbehind((look, pos) -> Lengths.longest(look.body()) == Lengths.OVERFLOW)),
    LOOKBEHIND_BY_UNITS(JdkBug::looksBehindOverPair),
    BOUNDARY_AFTER_SUPPLEMENTARY(JdkBug::seeksBaseOverPair),
    ONE_SIDED_FOLDING(JdkBug::foldsCapitalSharpS),
    AMPERSAND_IN_INTERSECTION(JdkBug::hasLoneAmpersandInIntersection),
    BACK_REFERENCE_TO_SUPPLEMENTARY(
            e -> isOldJdk() && e.textsComparedIgnoringCase().stream().anyMatch(JdkBug::hasSupplementary)),
    EMPTY_ITERATION_BY_SPELLING(JdkBug::refersToEmptyIteration),
    LITERAL_FROM_INSIDE_PAIR(JdkBug::findsLiteralFromInsidePair),

    // These show only in hitEnd() and requireEnd().
    END_INSIDE_PAIR(JdkBug::endsInsideLiteralPair),
    END_IN_LOOKBEHIND(e -> e.triedLookbehind(
            (look, pos) -> hasSurrogate(e.pattern.substring(look.span().start())))),
    END_AFTER_START_INSIDE_PAIR(
            e -> e.right != null && e.startsInsidePairs().findAny().isPresent()),
    END_AFTER_GROUPED_ANCHOR(JdkBug::failsAtGroupedAnchor),
    END_IN_COMPOSED_CLASS(e -> isOldJdk() && e.tried(Node.Composed.class, (node, pos) -> startsLastCluster(e, pos))),

    // No single search shows these. Lockstep and Comparison look for them.
    POSITION_AFTER_FAILURE(e -> false),
    SNAPSHOT_WITHOUT_GROUPS(e -> false),
    PARTIAL_APPEND(e -> false),
    EMPTY_INTERSECTION(e -> false);

    private static final Pattern LONE_AMPERSAND = Pattern.compile("(?s)&&(.*\\].*(?<![&\\\\])|\\s*)&(?!&)|&&&");
    private static final Pattern GRAPHEME_TEST = Pattern.compile("(\\((\\?:)?)*\\\\b\\s*\\{g\\s*}");
    private static final Pattern OPEN_GROUPS =
            Pattern.compile("(\\(\\?[\\w-]*\\)|\\\\Q\\\\E|\\s)*\\(\\?[\\w-]*:(\\(\\?[\\w-]*[:)]|\\\\Q\\\\E|\\s)*");
    private static final Pattern SHARP_S = Pattern.compile("\u00DF|(?i:\\\\(x\\{?|u00)DF)|\\\\0337|SHARP S");

    @SuppressWarnings("ImmutableEnumChecker") // The signs hold no state.
    private final Predicate<Evidence> sign;

    JdkBug(Predicate<Evidence> sign) {
        this.sign = sign;
    }

    /** The bug behind a different match. */
    static Optional<JdkBug> explaining(Evidence evidence) {
        return explainingEndFlags(evidence).filter(bug -> bug.compareTo(END_INSIDE_PAIR) < 0);
    }

    static Optional<JdkBug> explainingEndFlags(Evidence evidence) {
        return Arrays.stream(values()).filter(bug -> bug.sign.test(evidence)).findFirst();
    }

    /** Some bugs of JDK 17 are gone in 25, where the same cases are compared in full. */
    static boolean isOldJdk() {
        return Runtime.version().feature() < 25;
    }

    private static boolean startsAtEarlierAnchor(Evidence e) {
        return e.jdk != null
                && e.right != null
                && e.jdk.start(0) < e.start
                && e.jdk.end(0) == e.right.end(0)
                && e.tried(
                        Node.Assertion.class,
                        (node, pos) -> node.anchor() == Anchor.TEXT_START && pos == e.jdk.start(0));
    }

    private static boolean failsAtGroupedAnchor(Evidence e) {
        return e.input.mode() == Mode.FIND
                && e.right == null
                && e.tried(
                        Node.Assertion.class,
                        (node, pos) -> node.anchor() == Anchor.TEXT_START
                                && OPEN_GROUPS
                                        .matcher(e.pattern.substring(
                                                0, node.span().start()))
                                        .matches());
    }

    private static boolean testsGraphemeBoundary(Evidence e) {
        return e.tried(
                Node.class,
                (node, pos) -> (node instanceof Node.Look || node instanceof Node.Repeat)
                        && GRAPHEME_TEST.matcher(e.spelling(node)).lookingAt());
    }

    private static boolean refersToEmptyIteration(Evidence e) {
        return e.tried(
                Node.Repeat.class,
                (loop, pos) -> e.matchedEmpty(loop.body())
                        && (isAtomic(loop) || isAtomic(loop.body()) || isFixedLoop(loop))
                        && e.refersTo(reference -> Nodes.all(loop)
                                .anyMatch(node -> node.equals(reference)
                                        || (node instanceof Node.Group group && group.number() == reference.group()))));
    }

    private static boolean findsLiteralFromInsidePair(Evidence e) {
        return e.input.mode() == Mode.FIND && e.splitsPair(e.start) && e.startsWithLiteral(4);
    }

    private static boolean endsInsideLiteralPair(Evidence e) {
        return e.tried(
                Node.Exact.class,
                (node, pos) -> IntStream.of(e.input.to(), e.input.text().length())
                        .anyMatch(end -> pos < end
                                && Character.isHighSurrogate(e.input.text().charAt(end - 1))
                                && node.text().startsWith(e.input.text().substring(pos, end))));
    }

    private static boolean startsLastCluster(Evidence e, int pos) {
        return IntStream.of(e.input.to(), e.input.text().length())
                .anyMatch(end -> pos < end && e.input.text().substring(pos, end).matches("\\X"));
    }

    private static boolean leaksFrom(Evidence e, Predicate<Node> holder) {
        List<Integer> stale = e.staleGroups();
        return stale.stream().allMatch(group -> canLeak(e, group))
                && stale.stream().anyMatch(group -> e.around(group).stream().anyMatch(holder));
    }

    private static boolean canLeak(Evidence e, int group) {
        return e.around(group).stream().anyMatch(node -> isAtomic(node) || isFixedLoop(node));
    }

    private static boolean isAtomic(Node node) {
        return node instanceof Node.Look
                || node instanceof Node.Atomic
                || (node instanceof Node.Repeat repeat && repeat.greed() == Node.Greed.POSSESSIVE);
    }

    private static boolean isFixedLoop(Node node) {
        return node instanceof Node.Repeat repeat && hasNoChoice(repeat.body());
    }

    private static boolean hasNoChoice(Node node) {
        boolean lineBreak =
                node instanceof Node.Branch branch && branch.choices().get(0).equals(new Node.Exact("\r\n", Span.NONE));
        if (node instanceof Node.Look || lineBreak) {
            return true;
        }
        return !(node instanceof Node.Branch)
                && !(node instanceof Node.Repeat repeat && repeat.min() != repeat.max())
                && node.children().stream().allMatch(JdkBug::hasNoChoice);
    }

    private static boolean readsCutPair(Evidence e) {
        int from = e.input.from();
        int to = e.input.to();
        return (e.splitsPair(to)
                        && e.tried(
                                Node.class,
                                (node, pos) -> pos == to - 1
                                        || (node instanceof Node.Composed
                                                && pos < to
                                                && e.input
                                                        .text()
                                                        .substring(pos, to + 1)
                                                        .matches("\\X"))))
                || (e.splitsPair(from)
                        && e.tried(
                                Node.class,
                                (node, pos) -> pos == from + 1
                                        && (node instanceof Node.Boundary || node instanceof Node.Look)));
    }

    private static boolean looksBehindOverPair(Evidence e) {
        return e.triedLookbehind((look, pos) -> !hasSupplementary(
                        e.pattern.substring(look.span().start()))
                && Nodes.all(look.body()).anyMatch(JdkBug::noticesPairs)
                && hasSupplementary(lastCodePoints(
                        e.input.text().substring(0, e.splitsPair(pos) ? pos + 1 : pos), Lengths.longest(look.body()))));
    }

    /** Going back from a mark beside the boundary, the first thing that is not a mark of one unit is a pair. */
    private static boolean seeksBaseOverPair(Evidence e) {
        String text = e.input.text();
        return e.tried(Node.Boundary.class, (node, pos) -> {
            int base = pos;
            while (base > 0 && isMark(text.charAt(base - 1))) {
                base--;
            }
            boolean markAhead = pos < text.length() && isMark(text.codePointAt(pos));
            boolean markBehind = pos > 0 && isMark(text.codePointBefore(pos));
            return (markAhead || markBehind) && e.splitsPair(base - 1);
        });
    }

    private static boolean foldsCapitalSharpS(Evidence e) {
        return e.tried(
                Node.AnyOf.class,
                (node, pos) -> e.input.text().startsWith("\u1E9E", pos)
                        && node.set().contains('\u00DF') == node.set().contains('\u1E9E')
                        && SHARP_S.matcher(e.spelling(node)).find());
    }

    private static boolean hasLoneAmpersandInIntersection(Evidence e) {
        return e.tried(
                Node.class,
                (node, pos) -> (node instanceof Node.AnyOf || node instanceof Node.Composed)
                        && LONE_AMPERSAND.matcher(e.spelling(node)).find());
    }

    private static boolean noticesPairs(Node node) {
        if (node instanceof Node.AnyOf one) {
            return !Utf16.isPlain(one.set());
        }
        return node instanceof Node.Exact exact
                ? hasSupplementary(exact.text())
                : node.children().isEmpty() || node instanceof Node.Look;
    }

    private static String lastCodePoints(String text, long count) {
        int kept = (int) Math.min(count, text.codePointCount(0, text.length()));
        return text.substring(text.offsetByCodePoints(text.length(), -kept));
    }

    private static boolean hasSurrogate(String text) {
        return text.chars().anyMatch(unit -> Character.isSurrogate((char) unit));
    }

    private static boolean hasSupplementary(String text) {
        return text.codePoints().anyMatch(Character::isSupplementaryCodePoint);
    }

    private static boolean isMark(int codePoint) {
        return Character.getType(codePoint) == Character.NON_SPACING_MARK;
    }
}
