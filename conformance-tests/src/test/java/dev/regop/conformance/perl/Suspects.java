package dev.regop.conformance.perl;

import dev.regop.conformance.model.Groups;
import dev.regop.conformance.perl.Answer.Kind;
import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.Folds;
import dev.regop.ir.text.GraphemeClass;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Verb;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The nodes of a pattern that stand where perl is known to go its own way. */
record Suspects(Evidence evidence) {
    private static final Predicate<Node> LOOKBEHIND = node -> node instanceof Node.Look look && look.behind();
    private static final Predicate<Node> THEN = verb(Verb.Action.THEN);
    private static final Predicate<Node> ACCEPT = verb(Verb.Action.ACCEPT);
    private static final Predicate<Node> OTHER_CUT = verb(Verb.Action.PRUNE, Verb.Action.SKIP, Verb.Action.COMMIT);

    private static Predicate<Node> verb(Verb.Action... actions) {
        return node -> node instanceof Verb verb && List.of(actions).contains(verb.action());
    }

    Stream<Node> atomicsInLookbehinds() {
        return evidence.inside(LOOKBEHIND, this::isAtomic);
    }

    /** In a lookaround after whose failure the match goes on: by another start, another branch, or as its success. */
    Stream<Node> cutsInLookarounds() {
        List<Node> conditions = evidence.all(Node.Conditional.class::isInstance)
                .map(node -> node.children().get(0))
                .toList();
        Predicate<Node> goesOn = node ->
                node instanceof Node.Look look && (look.negated() || look.behind() || conditions.contains(look));
        return evidence.inside(goesOn, THEN.or(OTHER_CUT));
    }

    /** After an alternation that has ended, be it in an earlier round of a loop or before a call. */
    Stream<Node> thensAfterAlternations() {
        List<Node> again =
                evidence.inside(node -> node instanceof Node.Repeat, THEN).toList();
        boolean calls = evidence.all(Node.Call.class::isInstance).findAny().isPresent();
        return evidence.all(THEN)
                .filter(then -> evidence.all(Node.Branch.class::isInstance)
                        .anyMatch(branch -> calls
                                || again.contains(then)
                                || branch.span().end() <= then.span().start()));
    }

    Stream<Node> thensWithOtherCuts() {
        return onlyIf(
                evidence.all(OTHER_CUT).findAny().isPresent()
                        && evidence.all(Node.Branch.class::isInstance).findAny().isPresent(),
                evidence.all(THEN));
    }

    Stream<Node> acceptsInLoops() {
        return evidence.inside(Node.Repeat.class::isInstance, ACCEPT);
    }

    Stream<Node> acceptsInAtomics() {
        return evidence.inside(node -> isAtomic(node) || node instanceof Node.Look, ACCEPT);
    }

    Stream<Node> keepsInAtomics() {
        return evidence.inside(node -> isAtomic(node) || node instanceof Node.Look, Node.Keep.class::isInstance);
    }

    /** In a lookbehind or a call. Elsewhere a {@code \G} that follows text is refused. */
    Stream<Node> lateLastMatchEnds() {
        return evidence.inside(
                LOOKBEHIND.or(Node.Call.class::isInstance),
                node -> node instanceof Node.Assertion test && test.anchor() == Anchor.LAST_MATCH_END);
    }

    Stream<Node> refusedCallsInLookbehinds() {
        return onlyIf(
                evidence.theirs().message().startsWith("Lookbehind longer than"),
                evidence.inside(LOOKBEHIND, Node.Call.class::isInstance));
    }

    Stream<Node> emptyClassesThatPanic() {
        return onlyIf(
                evidence.theirs().message().startsWith("panic: regrepeat()"),
                evidence.all(node -> node instanceof Node.AnyOf any && any.set().isEmpty()));
    }

    Stream<Node> extendedClassesOfOneLongFold() {
        return evidence.all(node -> node instanceof Node.AnyOf any
                && evidence.textOf(node).startsWith("(?[")
                && any.set().size() == 2
                && Folds.length(Folds.of(any.set().min(), false)) > 1);
    }

    /** One engine meets an endless recursion, and up to there the other has found the same matches. */
    Stream<Node> callsThatOneEngineSkips() {
        boolean skipped =
                diedOnTheWay(evidence.ours(), evidence.theirs()) || diedOnTheWay(evidence.theirs(), evidence.ours());
        return onlyIf(skipped, evidence.all(Node.Call.class::isInstance));
    }

    private static boolean diedOnTheWay(Answer one, Answer other) {
        List<Groups> found = other.matches();
        return one.kind() == Kind.DIED
                && one.message().contains(" recursion")
                && found.subList(0, Math.min(found.size(), one.matches().size()))
                        .equals(one.matches());
    }

    /** The subject has a lone surrogate, a joiner before a pictograph, a third regional indicator, or a conjunct. */
    Stream<Node> disputedClusters() {
        int[] text = evidence.subject().codePoints().toArray();
        boolean disputed = false;
        for (int i = 0; i < text.length; i++) {
            GraphemeClass kind = GraphemeClass.of(text[i]);
            disputed |= Character.getType(text[i]) == Character.SURROGATE
                    || (i > 0 && text[i - 1] == 0x200D && kind == GraphemeClass.PICTOGRAPHIC)
                    || (i > 1 && kind == GraphemeClass.REGIONAL_INDICATOR && kind == GraphemeClass.of(text[i - 2]))
                    || (i > 0 && kind == GraphemeClass.CONSONANT);
        }
        return onlyIf(disputed, evidence.all(this::isCluster));
    }

    /** An atomic group or a possessive loop in the text, and not only in how an escape is spelled out. */
    private boolean isAtomic(Node node) {
        boolean possessive = node instanceof Node.Repeat repeat && repeat.greed() == Node.Greed.POSSESSIVE;
        return (possessive || node instanceof Node.Atomic)
                && evidence.textOf(node).matches("(?s)\\((\\?>|\\*atomic:).*|.+\\+");
    }

    private boolean isCluster(Node node) {
        return evidence.textOf(node).matches("\\\\X|\\\\[bB]\\{g\\w*}");
    }

    private static Stream<Node> onlyIf(boolean sign, Stream<Node> suspects) {
        return sign ? suspects : Stream.empty();
    }
}
