package dev.regop.jit;

import dev.regop.ir.study.FirstSet;
import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.Utf16;
import dev.regop.ir.text.WordRule;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.AnyOf;
import dev.regop.ir.tree.Node.Boundary;
import dev.regop.ir.tree.Node.Exact;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.jit.code.Call;
import dev.regop.jit.code.Condition;
import dev.regop.jit.code.Value;
import dev.regop.search.Bounds;
import java.util.List;
import org.objectweb.asm.Label;

/** Emits the tests of a position: anchors and word boundaries. */
final class AssertionEmitter extends NodeEmitter {
    private static final Call WORD_BEFORE = Call.of(WordTable.class, "before");
    private static final Call WORD_AFTER = Call.of(WordTable.class, "after");

    AssertionEmitter(Machine machine) {
        super(machine);
    }

    Label anchor(Anchor anchor, Site site) {
        Value start = machine.start(Bounds.openingForAnchors(site.inLookbehind()));
        Value end = machine.end(Bounds.openingForAnchors(site.inLookahead()));
        Condition holds =
                switch (anchor) {
                    case TEXT_START -> pos.is(start);
                    case TEXT_END -> pos.is(end);
                    case VISIBLE_START -> pos.is(machine.start(Bounds.TRANSPARENT));
                    case LAST_MATCH_END -> pos.is(machine.lastEnd);
                    case REGION_END -> pos.is(machine.to);
                    case LINE_START -> test("atLineStart", machine.text, pos, start, end);
                    case UNIX_LINE_START -> test("atUnixLineStart", machine.text, pos, start, end);
                    case PERL_LINE_START -> test("atPerlLineStart", machine.text, pos, start, end);
                    case POSIX_LINE_START -> test("atPosixLineStart", machine.text, pos, start);
                    case AFTER_NEWLINE -> test("afterNewline", machine.text, pos, start);
                    case BEFORE_NEWLINE -> test("beforeNewline", machine.text, pos, end);
                    case PAST_LAST_MATCH -> pos.above(machine.lastEnd);
                    case WORD_BREAK, SENTENCE_BREAK, LINE_BREAK -> atBreak(anchor);
                    case LINE_END -> test("atLineEnd", machine.text, pos, end);
                    case UNIX_LINE_END -> test("atUnixLineEnd", machine.text, pos, end);
                    case LAST_LINE_END -> test("atLastLineEnd", machine.text, pos, end);
                    case UNIX_LAST_LINE_END -> test("atUnixLastLineEnd", machine.text, pos, end);
                };
        code.jumpUnless(holds, site.fail());
        return site.fail();
    }

    private Condition atBreak(Anchor anchor) {
        Value test = generation.target.constant(anchor, BreakCheck.class, () -> new BreakCheck(anchor));
        Value start = machine.start(Bounds.TRANSPARENT);
        Value end = machine.end(Bounds.TRANSPARENT);
        return Call.of(BreakCheck.class, "holds")
                .with(test, machine.text, pos, start, end)
                .isTrue();
    }

    private static Condition test(String method, Value... arguments) {
        return Call.of(Anchor.class, method).with(arguments).isTrue();
    }

    /** Emits the boundary at {@code index} of a sequence. A side that a neighbour shows to be a word is not read. */
    Label boundary(Boundary node, List<Node> items, int index, Site site) {
        WordRule rule = node.rule();
        Value table =
                generation.target.constant(rule, WordTable.class, () -> WordTable.of(rule, generation.job.input()));
        Value start = machine.start(Bounds.TRANSPARENT);
        Value end = machine.end(Bounds.TRANSPARENT);
        Value before = index > 0 && endsInWord(items.get(index - 1), rule)
                ? Value.of(1)
                : WORD_BEFORE.with(table, machine.text, pos, start, end);
        Value after = index + 1 < items.size() && startsWithWord(items.get(index + 1), rule)
                ? Value.of(1)
                : WORD_AFTER.with(table, machine.text, pos, start, end);
        Condition holds =
                switch (node.sides()) {
                    case EDGE -> before.is(after).negated();
                    case NO_EDGE -> before.is(after);
                    case WORD_START -> before.below(after);
                    case WORD_END -> before.above(after);
                };
        code.jumpUnless(holds, site.fail());
        return site.fail();
    }

    private static boolean startsWithWord(Node node, WordRule rule) {
        FirstSet lead = FirstSet.of(node);
        return !lead.mayBeEmpty() && rule.takesAll(lead.set());
    }

    private static boolean endsInWord(Node node, WordRule rule) {
        List<Node> children = node.children();
        return switch (node.kind()) {
            case EXACT ->
                rule.isWord(Utf16.before(
                        ((Exact) node).text(), ((Exact) node).text().length(), 0));
            case ANY_OF -> rule.takesAll(((AnyOf) node).set());
            case SEQUENCE, GROUP, ATOMIC -> !children.isEmpty() && endsInWord(children.get(children.size() - 1), rule);
            case BRANCH -> children.stream().allMatch(choice -> endsInWord(choice, rule));
            case REPEAT -> ((Repeat) node).min() > 0 && endsInWord(children.get(0), rule);
            case TRIE, COMPOSED, BACK_REFERENCE, CALL, CONDITIONAL, TOKEN -> false;
            case LOOK, ASSERTION, BOUNDARY, STATE_TEST, UNSET, KEEP, VERB -> false;
        };
    }
}
