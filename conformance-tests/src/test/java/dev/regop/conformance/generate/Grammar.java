package dev.regop.conformance.generate;

import dev.regop.Syntax;
import dev.regop.conformance.model.Regex;

/** Writes random patterns in any syntax, each by its own grammar. */
public final class Grammar {
    private Grammar() {}

    /** A valid pattern: small, or in a shape that the optimisations look for. */
    public static Regex valid(Dice dice, Syntax syntax, boolean backReferences) {
        return switch (syntax) {
            case JAVA -> JavaGrammar.valid(dice, backReferences);
            case PERL -> PerlGrammar.valid(dice, backReferences);
            default -> PosixGrammar.valid(dice, syntax, backReferences);
        };
    }

    /** A valid pattern of hundreds of nodes. */
    public static Regex big(Dice dice, Syntax syntax) {
        return switch (syntax) {
            case JAVA -> JavaGrammar.big(dice);
            case PERL -> PerlGrammar.big(dice);
            default -> PosixGrammar.big(dice, syntax);
        };
    }
}
