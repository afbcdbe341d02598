package dev.regop.parser.perl;

import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Span;
import dev.regop.parser.descent.Budget;
import dev.regop.parser.descent.Descent;
import dev.regop.parser.descent.Errors;
import dev.regop.parser.descent.GroupKind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads both ends of every pair of parentheses that has a pattern in it, and the bars between them. */
final class Groups {
    private final PerlCursor in;
    private final Budget budget;
    private final Captures captures;
    private final References references;
    private final Descent<OpenGroup> descent;
    private final Map<Integer, Node> firstByNumber = new HashMap<>();
    private final List<Node.Look> lookbehinds = new ArrayList<>();
    private @Nullable OpenGroup innermost;

    Groups(PerlCursor in, Budget budget, Captures captures, References references, Descent<OpenGroup> descent) {
        this.in = in;
        this.budget = budget;
        this.captures = captures;
        this.references = references;
        this.descent = descent;
    }

    /** The group that a call to each number runs. */
    Map<Integer, Node> callees() {
        return firstByNumber;
    }

    List<Node.Look> lookbehinds() {
        return lookbehinds;
    }

    boolean inLookaround() {
        return innermost != null && innermost.inLookaround;
    }

    /** Consumes the opening of a group, or the whole of a directive such as {@code (?i)}, for which it gives null. */
    @Nullable
    OpenGroup open() {
        int outerModifiers = in.flags();
        in.take();
        GroupKind kind = in.skip('?') ? kindAfterQuestionMark() : in.skip('*') ? alphabeticKind() : bareKind();
        if (kind == null) {
            return null;
        }
        OpenGroup group = new OpenGroup(kind, innermost, outerModifiers, captures.last());
        innermost = group;
        if (kind == GroupKind.CONDITIONAL || kind == GroupKind.DEFINE) {
            group.test = condition();
        }
        return group;
    }

    private GroupKind bareKind() {
        if (in.has(Modifiers.N)) {
            return GroupKind.PLAIN;
        }
        captures.open();
        return GroupKind.CAPTURING;
    }

    private @Nullable GroupKind kindAfterQuestionMark() {
        refuseCode();
        if (in.peek() == '(') {
            return in.startsWith("(DEFINE") ? GroupKind.DEFINE : GroupKind.CONDITIONAL;
        }
        int afterQuestionMark = in.position();
        return switch (in.take()) {
            case ':' -> GroupKind.PLAIN;
            case '|' -> GroupKind.BRANCH_RESET;
            case '>' -> GroupKind.ATOMIC;
            case '=' -> GroupKind.AHEAD;
            case '!' -> GroupKind.NOT_AHEAD;
            case '<' -> in.skip('=') ? GroupKind.BEHIND : in.skip('!') ? GroupKind.NOT_BEHIND : named('>');
            case '\'' -> named('\'');
            case 'P' -> {
                in.expect('<', "(?P goes on with <name>, =name or >name");
                yield named('>');
            }
            default -> {
                in.moveTo(afterQuestionMark);
                yield modifiers();
            }
        };
    }

    private void refuseCode() {
        if (in.skip('{')) {
            throw in.unsupported("The code block (?{..})");
        }
        if (in.skip("?{")) {
            throw in.unsupported("The code block (??{..})");
        }
    }

    private GroupKind named(char close) {
        captures.open(references.name(close));
        return GroupKind.CAPTURING;
    }

    private @Nullable GroupKind modifiers() {
        in.setFlags(Modifiers.read(in, in.flags()));
        if (in.skip(')')) {
            return null;
        }
        in.expect(':', "Unknown modifier or kind of group");
        return GroupKind.PLAIN;
    }

    private GroupKind alphabeticKind() {
        String name = Verbs.name(in);
        GroupKind kind =
                switch (name) {
                    case "pla", "positive_lookahead" -> GroupKind.AHEAD;
                    case "nla", "negative_lookahead" -> GroupKind.NOT_AHEAD;
                    case "plb", "positive_lookbehind" -> GroupKind.BEHIND;
                    case "nlb", "negative_lookbehind" -> GroupKind.NOT_BEHIND;
                    case "atomic" -> GroupKind.ATOMIC;
                    case "sr", "script_run", "asr", "atomic_script_run" ->
                        throw in.unsupported("The script run (*" + name + ":..)");
                    default -> throw in.errorAtLast("No assertion is named " + Errors.quote(name));
                };
        in.expect(':', "(*" + name + " needs a colon and a pattern");
        return kind;
    }

    private Node condition() {
        int start = in.position();
        if (!in.startsWith("(?") && !in.startsWith("(*")) {
            in.take();
            return references.condition(start);
        }
        // One level for the conditional, which the descent has not counted yet, and one for the lookaround.
        budget.descend();
        budget.descend();
        OpenGroup look = open();
        if (look == null || !look.kind.looksAround()) {
            throw in.errorAtLast("A group that is a condition has to be a lookaround");
        }
        Node test = close(look, descent.alternation(), start);
        budget.ascend();
        budget.ascend();
        return test;
    }

    /** Notes the bar that was consumed last. */
    void bar() {
        OpenGroup group = innermost;
        if (group == null) {
            return;
        }
        group.bars++;
        if (group.kind == GroupKind.BRANCH_RESET) {
            group.highestNumber = Math.max(group.highestNumber, captures.last());
            captures.continueAfter(group.number);
        } else if (group.kind == GroupKind.DEFINE) {
            throw in.errorAtLast("(?(DEFINE)..) has just one branch");
        } else if (group.kind == GroupKind.CONDITIONAL && group.bars > 1) {
            throw in.errorAtLast("A conditional has at most two branches");
        }
    }

    Node close(OpenGroup group, Node body, int start) {
        in.expect(')', "A group is not closed");
        in.setFlags(group.outerModifiers);
        captures.continueAfter(Math.max(group.highestNumber, captures.last()));
        innermost = group.outer;
        Span span = in.spanFrom(start);
        Node node = group.kind.enclose(group.number, body, span);
        if (group.kind == GroupKind.CAPTURING) {
            firstByNumber.putIfAbsent(group.number, node);
        } else if (group.kind.looksBehind()) {
            lookbehinds.add((Node.Look) node);
        }
        if (group.test == null) {
            return node;
        }
        List<Node> branches = group.bars == 0 ? List.of(node, Node.Sequence.empty(span)) : node.children();
        return new Node.Conditional(group.test, branches.get(0), branches.get(1), span);
    }
}
