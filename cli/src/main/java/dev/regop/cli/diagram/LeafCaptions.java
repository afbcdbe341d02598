package dev.regop.cli.diagram;

import dev.regop.cli.diagram.Part.Atom;
import dev.regop.cli.diagram.Part.Role;
import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.tree.Node;
import java.util.Locale;
import java.util.Objects;

/** Says in a few words what a leaf means. Its node knows best, since the flags are resolved there. */
final class LeafCaptions {
    private LeafCaptions() {}

    /** A character that cannot be seen gets a box of its own, since in quotes {@code \t} would be two characters. */
    static Part literal(String text, int codePoint) {
        if (Font.hasShape(codePoint)) {
            return new Part.Text(Character.toString(codePoint));
        }
        return new Atom(Role.LITERAL, text, nameOf(codePoint));
    }

    private static String nameOf(int codePoint) {
        return switch (codePoint) {
            case '\t' -> "tab";
            case '\n' -> "line feed";
            case '\r' -> "carriage return";
            default ->
                Objects.requireNonNullElse(Character.getName(codePoint), "unassigned")
                        .toLowerCase(Locale.ROOT);
        };
    }

    static Atom atom(String text, Node leaf) {
        return switch (leaf.kind()) {
            case ASSERTION -> new Atom(Role.POSITION, text, of(((Node.Assertion) leaf).anchor()));
            case BOUNDARY -> new Atom(Role.POSITION, text, of(((Node.Boundary) leaf).sides()));
            case BACK_REFERENCE -> new Atom(Role.CAPTURE, text, "text of group " + ((Node.BackReference) leaf).group());
            case CALL -> {
                int group = ((Node.Call) leaf).group();
                yield new Atom(Role.CAPTURE, text, group == 0 ? "call the pattern" : "call group " + group);
            }
            case VERB -> new Atom(Role.CONTROL, text, of(((Node.Verb) leaf).action()));
            case ANY_OF -> {
                boolean all = ((Node.AnyOf) leaf).set().equals(CodePointSet.ALL);
                yield text.equals(".")
                        ? new Atom(Role.SET, text, all ? "any character" : "any but newline")
                        : bySpelling(text);
            }
            case EXACT, TRIE, COMPOSED, STATE_TEST, UNSET, KEEP -> bySpelling(text);
            case SEQUENCE, BRANCH, CONDITIONAL, REPEAT, GROUP, ATOMIC, TOKEN, LOOK -> bySpelling(text);
        };
    }

    /** For the sets, and the leaves that the parser spells out in other nodes. */
    private static Atom bySpelling(String text) {
        if (text.startsWith("\\N{")) {
            return new Atom(Role.LITERAL, text, "characters");
        }
        if (text.startsWith("(?P=")) {
            return new Atom(Role.CAPTURE, text, "text of the group");
        }
        char sign = text.charAt(Math.min(1, text.length() - 1));
        return switch (sign) {
            case '*' -> new Atom(Role.CONTROL, text, "fail");
            case 'K' -> new Atom(Role.CONTROL, text, "match starts here");
            case 'b' -> new Atom(Role.POSITION, text, "grapheme boundary");
            case 'B' -> new Atom(Role.POSITION, text, "no such boundary");
            case 'g', 'k' -> new Atom(Role.CAPTURE, text, "text of the group");
            case '1', '2', '3', '4', '5', '6', '7', '8', '9' -> new Atom(Role.CAPTURE, text, "no such group");
            default -> new Atom(Role.SET, text, ofSet(sign));
        };
    }

    private static String ofSet(char letter) {
        return switch (letter) {
            case 'd' -> "digit";
            case 'D' -> "not a digit";
            case 'w' -> "word character";
            case 'W' -> "not a word character";
            case 's' -> "white space";
            case 'S' -> "not white space";
            case 'h' -> "horizontal space";
            case 'H' -> "not horizontal space";
            case 'v' -> "vertical space";
            case 'V' -> "not vertical space";
            case 'N' -> "any but newline";
            case 'R' -> "line break";
            case 'X' -> "grapheme";
            default -> "";
        };
    }

    private static String of(Anchor anchor) {
        return switch (anchor) {
            case TEXT_START, VISIBLE_START -> "start of text";
            case TEXT_END, REGION_END -> "end of text";
            case LINE_START, UNIX_LINE_START, PERL_LINE_START, POSIX_LINE_START, AFTER_NEWLINE -> "start of line";
            case LINE_END, UNIX_LINE_END, BEFORE_NEWLINE -> "end of line";
            case LAST_LINE_END, UNIX_LAST_LINE_END -> "end of last line";
            case WORD_BREAK -> "word break";
            case SENTENCE_BREAK -> "sentence break";
            case LINE_BREAK -> "a line may end";
            case LAST_MATCH_END -> "end of last match";
            case PAST_LAST_MATCH -> "after last match";
        };
    }

    private static String of(Node.Boundary.Sides sides) {
        return switch (sides) {
            case EDGE -> "word boundary";
            case NO_EDGE -> "no word boundary";
            case WORD_START -> "start of word";
            case WORD_END -> "end of word";
        };
    }

    private static String of(Node.Verb.Action action) {
        return switch (action) {
            case ACCEPT -> "succeed at once";
            case MARK -> "name this place";
            case PRUNE -> "on failure, next start";
            case SKIP -> "on failure, skip ahead";
            case COMMIT -> "on failure, give up";
            case THEN -> "on failure, next choice";
        };
    }
}
