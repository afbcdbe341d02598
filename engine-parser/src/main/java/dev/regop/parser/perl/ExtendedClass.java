package dev.regop.parser.perl;

import dev.regop.ir.text.CodePointSet;
import dev.regop.parser.descent.Budget;

/**
 * Reads {@code (?[ \p{Thai} & \d ])}, in which /xx and the strict rules are always on.
 *
 * <pre>
 * sum     = product { ("+" | "|" | "-" | "^") product }
 * product = factor { "&amp;" factor }
 * factor  = { "!" } ( "(" sum ")" | POSIX class | class | escape )
 * </pre>
 */
record ExtendedClass(PerlCursor in, Budget budget) {
    static final String OPENING = "(?[";

    CodePointSet read() {
        int outerModifiers = in.flags();
        in.skip(OPENING);
        in.setFlags(outerModifiers | Modifiers.X | Modifiers.XX | Modifiers.STRICT);
        CodePointSet set = sum();
        if (!in.skip("])")) {
            throw in.errorAtNext("(?[ needs an operator here, or ]) to close it");
        }
        in.setFlags(outerModifiers);
        return budget.keep(set);
    }

    private CodePointSet sum() {
        CodePointSet set = product();
        while (true) {
            if (skipOperator('+') || skipOperator('|')) {
                set = set.union(product());
            } else if (skipOperator('-')) {
                set = set.minus(product());
            } else if (skipOperator('^')) {
                CodePointSet other = product();
                set = set.minus(other).union(other.minus(set));
            } else {
                return set;
            }
            budget.merge(set);
        }
    }

    private CodePointSet product() {
        CodePointSet set = factor();
        while (skipOperator('&')) {
            set = set.intersection(factor());
            budget.merge(set);
        }
        return set;
    }

    private CodePointSet factor() {
        boolean negated = false;
        while (skipOperator('!')) {
            negated = !negated;
        }
        CodePointSet set = skipOperator('(') ? parenthesised() : operand();
        budget.merge(set);
        return negated ? set.complement() : set;
    }

    private CodePointSet parenthesised() {
        if (in.peek() == '?') {
            throw in.unsupported("A group inside (?[ ])");
        }
        budget.descend();
        CodePointSet set = sum();
        budget.ascend();
        in.expect(')', "A parenthesis in (?[ ]) is not closed");
        return set;
    }

    private CodePointSet operand() {
        if (in.peek() == '\\') {
            return new BracketedClass(in, budget).readEscapeOperand();
        }
        if (in.peek() != '[') {
            throw in.errorAtNext("An operand of (?[ ]) is a class in brackets or an escape");
        }
        CodePointSet posix = NamedSets.posixClass(in);
        return posix != null ? posix : new BracketedClass(in, budget).readOperand();
    }

    private boolean skipOperator(char operator) {
        in.skipToToken();
        if (in.isQuoted()) {
            throw in.unsupported("\\Q outside brackets in (?[ ])");
        }
        return in.skip(operator);
    }
}
