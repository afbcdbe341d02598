package dev.regop.parser.perl;

import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Verb;
import dev.regop.ir.tree.Span;
import dev.regop.parser.descent.Cursor;
import dev.regop.parser.descent.Errors;

/** Reads the verbs that control backtracking, such as {@code (*PRUNE)} and {@code (*MARK:name)}. */
final class Verbs {
    private Verbs() {}

    /** Consumes the name after {@code (*}, of a verb or of an alphabetic assertion. */
    static String name(Cursor in) {
        int start = in.position();
        while (in.peek() != ':' && in.peek() != ')' && in.peek() != Cursor.END) {
            in.take();
        }
        return in.textFrom(start);
    }

    /** Consumes what follows {@code (*}. An argument that would only set $REGMARK or $REGERROR is dropped. */
    static Node read(PerlCursor in, int start) {
        String verb = name(in);
        in.skip(':');
        String argument = in.takeThrough(')', "A verb is not closed");
        Span span = in.spanFrom(start);
        return switch (verb) {
            case "FAIL", "F" -> new Node.AnyOf(CodePointSet.EMPTY, span);
            case "ACCEPT" -> new Verb(Verb.Action.ACCEPT, "", span);
            case "COMMIT" -> new Verb(Verb.Action.COMMIT, "", span);
            case "PRUNE" -> new Verb(Verb.Action.PRUNE, "", span);
            case "THEN" -> new Verb(Verb.Action.THEN, "", span);
            case "SKIP" -> new Verb(Verb.Action.SKIP, argument, span);
            case "MARK", "" -> {
                if (argument.isEmpty()) {
                    throw in.errorAtLast("(*MARK:name) needs its name");
                }
                yield new Verb(Verb.Action.MARK, argument, span);
            }
            default -> throw in.errorAtLast("No verb is named " + Errors.quote(verb));
        };
    }
}
