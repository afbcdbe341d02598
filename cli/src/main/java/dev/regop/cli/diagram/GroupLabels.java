package dev.regop.cli.diagram;

import dev.regop.cli.diagram.Part.Role;
import dev.regop.ir.tree.Node;
import java.util.List;

/** Makes the part for a pair of parentheses, with a label that says what they do. */
final class GroupLabels {
    private GroupLabels() {}

    /** Parentheses that only hold their body together get no frame, since the track shows as much. */
    static Part plain(String opening, Branches branches) {
        Part body = branches.finishAsOne();
        if (opening.equals("(?|")) {
            return new Part.Group(Role.CONTROL, "branch reset", body);
        }
        if (opening.length() > "(?:".length()) {
            return new Part.Group(Role.CONTROL, "flags " + opening.substring(2, opening.length() - 1), body);
        }
        return branches.setsFlags() ? new Part.Group(Role.CONTROL, "reach of the flags", body) : body;
    }

    /** The part for parentheses of which the parser has made {@code node}. */
    static Part of(Node node, String opening, Part inOpening, Branches branches) {
        return switch (node.kind()) {
            case CONDITIONAL ->
                conditional(test(((Node.Conditional) node).test(), opening, inOpening), branches.finish());
            case GROUP -> {
                String label = "group " + ((Node.Group) node).number() + name(opening);
                yield new Part.Group(Role.CAPTURE, label, branches.finishAsOne());
            }
            case LOOK -> new Part.Group(Role.POSITION, of((Node.Look) node), branches.finishAsOne());
            case ATOMIC -> new Part.Group(Role.CONTROL, "atomic", branches.finishAsOne());
            case EXACT, ANY_OF, TRIE, COMPOSED, BACK_REFERENCE, CALL, SEQUENCE, BRANCH, REPEAT, TOKEN ->
                throw unlabelled(node);
            case ASSERTION, BOUNDARY, STATE_TEST, UNSET, KEEP, VERB -> throw unlabelled(node);
        };
    }

    private static IllegalArgumentException unlabelled(Node node) {
        return new IllegalArgumentException("No parentheses make a " + node.kind());
    }

    /** From the text, since in a branch reset one number can have several names. */
    private static String name(String opening) {
        int before = opening.indexOf(opening.endsWith(">") ? '<' : '\'');
        return before < 0 ? "" : ": " + opening.substring(before + 1, opening.length() - 1);
    }

    private static String of(Node.Look look) {
        return (look.negated() ? "not " : "") + (look.behind() ? "preceded by" : "followed by");
    }

    private static Part conditional(Part test, List<Part> branches) {
        Part otherwise = new Part.Atom(Role.CONTROL, "else", "");
        Part yes = new Part.Sequence(List.of(test, branches.get(0)));
        Part no = new Part.Sequence(List.of(otherwise, branches.size() > 1 ? branches.get(1) : Part.NOTHING));
        return new Part.Group(Role.CONTROL, "conditional", new Part.Choice(List.of(yes, no)));
    }

    private static Part test(Node test, String opening, Part inOpening) {
        String condition = opening.substring("(?".length());
        if (test instanceof Node.StateTest state) {
            return new Part.Atom(Role.CONTROL, condition, of(state));
        }
        if (test instanceof Node.Look look && (condition.startsWith("(?") || condition.startsWith("(*"))) {
            return new Part.Group(Role.POSITION, "if " + of(look), inOpening);
        }
        return new Part.Atom(Role.CONTROL, condition, "if a group of this name is set");
    }

    private static String of(Node.StateTest test) {
        return switch (test.question()) {
            case GROUP_SET -> "if group " + test.group() + " is set";
            case IN_CALL -> "if in a call to " + (test.group() == 0 ? "the pattern" : "group " + test.group());
            case IN_ANY_CALL -> "if in a call";
            case NEVER -> "never true";
        };
    }
}
