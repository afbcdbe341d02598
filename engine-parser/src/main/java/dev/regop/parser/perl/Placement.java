package dev.regop.parser.perl;

import dev.regop.ir.text.Anchor;
import dev.regop.ir.tree.Node;
import java.util.List;
import java.util.regex.PatternSyntaxException;

/** The checks on a finished tree, which need to know how much its parts consume. */
record Placement(PerlCursor in, Widths widths) {
    /** Perl's own limit, in characters. */
    private static final int LONGEST_LOOKBEHIND = 255;

    void checkLookbehind(Node.Look look) {
        if (widths.of(look.body()).max() > LONGEST_LOOKBEHIND) {
            throw error(look, "A lookbehind may match more than " + LONGEST_LOOKBEHIND + " characters");
        }
    }

    /**
     * Refuses a {@code \G} that something may be consumed before. For such a pattern Perl starts a match before the end
     * of the last one, which a {@code Matcher} never does.
     */
    void checkLastMatchEnd(Node node, boolean afterText) {
        if (afterText && node instanceof Node.Assertion assertion && assertion.anchor() == Anchor.LAST_MATCH_END) {
            throw error(node, "\\G after something that consumes text is not supported");
        }
        List<Node> inside =
                switch (node.kind()) {
                    // A lookbehind may ask for \G anywhere: (?<=\G..) holds two characters after the last match.
                    case LOOK -> ((Node.Look) node).behind() ? List.of() : node.children();
                    case SEQUENCE, BRANCH, CONDITIONAL, REPEAT, GROUP, ATOMIC, TOKEN -> node.children();
                    case EXACT, ANY_OF, TRIE, COMPOSED, BACK_REFERENCE, CALL -> List.of();
                    case ASSERTION, BOUNDARY, STATE_TEST, UNSET, KEEP, VERB -> List.of();
                };
        boolean consumed = afterText;
        for (Node child : inside) {
            checkLastMatchEnd(child, consumed);
            consumed = consumed
                    || (node instanceof Node.Sequence && widths.of(child).max() > 0);
        }
    }

    private PatternSyntaxException error(Node node, String reason) {
        in.moveTo(node.span().start());
        return in.errorAtNext(reason);
    }
}
