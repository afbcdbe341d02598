package dev.regop.conformance.model;

import dev.regop.Internals;
import dev.regop.Pattern;
import dev.regop.Syntax;
import dev.regop.Tier;
import dev.regop.ir.tree.Tree;
import java.util.regex.PatternSyntaxException;

/** Pattern text, its flags and its syntax. */
public record Regex(String text, int flags, Syntax syntax) {
    public Regex(String text, int flags) {
        this(text, flags, Syntax.JAVA);
    }

    public Regex(String text) {
        this(text, 0);
    }

    public static Regex perl(String text) {
        return new Regex(text, 0, Syntax.PERL);
    }

    public Pattern.Builder builder(Tier tier) {
        return Pattern.builder(text).syntax(syntax).flags(flags).tier(tier);
    }

    public Pattern compile(Tier tier) {
        return builder(tier).compile();
    }

    /** A limit changes the generated code, so only a pattern that may blow up gets it. */
    public Pattern compileBounded(Tier tier, long steps) {
        // To ask would move the pattern on from its first plan.
        return compile(tier).isLinear()
                ? compile(tier)
                : builder(tier).stepLimit(steps).compile();
    }

    public java.util.regex.Pattern compileWithJdk() {
        return java.util.regex.Pattern.compile(text, flags);
    }

    public Tree parse() {
        return Internals.parse(text, flags, syntax);
    }

    public boolean parses() {
        try {
            parse();
            return true;
        } catch (PatternSyntaxException e) {
            return false;
        }
    }

    public Regex withText(String other) {
        return new Regex(other, flags, syntax);
    }

    public Regex withFlags(int other) {
        return new Regex(text, other, syntax);
    }

    @Override
    public String toString() {
        return (syntax == Syntax.JAVA ? "" : syntax + " ")
                + Literals.quote(text)
                + (flags == 0 ? "" : " flags " + flags);
    }
}
