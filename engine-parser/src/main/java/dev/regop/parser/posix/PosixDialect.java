package dev.regop.parser.posix;

import dev.regop.ir.text.CaseFolding;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Rules;
import dev.regop.ir.tree.Span;
import dev.regop.ir.tree.Tree;
import dev.regop.parser.descent.Budget;
import dev.regop.parser.descent.Descent;
import dev.regop.parser.descent.Dialect;
import dev.regop.parser.descent.Quantifier;
import dev.regop.parser.descent.Watcher;
import dev.regop.parser.posix.Refusal.Code;
import dev.regop.parser.unicode.CaseVariants;
import java.util.Map;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** One parse of basic or extended syntax. It holds the rules by which context makes an operator ordinary. */
public final class PosixDialect implements Dialect<Groups.Scope> {
    private final PosixCursor in;
    private final Budget budget;
    private final Groups groups;
    private final Leaves leaves;

    /** Where the last branch to be opened starts. */
    private int branchStart;

    private PosixDialect(String pattern, Spelling spelling, int flags) {
        this.in = new PosixCursor(pattern, spelling, flags);
        this.budget = new Budget(in, pattern.length());
        this.groups = new Groups(in, budget);
        this.leaves = new Leaves(in, budget, groups);
    }

    /** See {@link dev.regop.parser.PosixSyntax#parseBasic}. */
    public static Tree parse(
            String pattern, Spelling spelling, int givenFlags, Rules rules, @Nullable Watcher watcher) {
        int flags = PosixFlags.checked(givenFlags);
        try {
            Budget.checkLength(pattern, pattern.length());
            return new PosixDialect(pattern, spelling, flags).tree(rules, watcher);
        } catch (Refusal refusal) {
            throw refusal;
        } catch (PatternSyntaxException overBudget) {
            throw new Refusal(Code.REG_ESIZE, overBudget.getDescription(), pattern, overBudget.getIndex());
        }
    }

    private Tree tree(Rules rules, @Nullable Watcher watcher) {
        Node root = Descent.of(in, this, budget, watcher).alternation();
        return new Tree(
                root,
                groups.count(),
                Map.of(),
                in.flags(),
                budget.deepest(),
                leaves.sawBackReference(),
                rules,
                Map.of());
    }

    @Override
    public Ahead ahead() {
        return switch (in.token()) {
            case OPEN_GROUP -> Ahead.GROUP;
            case OPEN_BRACKET -> Ahead.CLASS;
            case BAR, END -> Ahead.BRANCH_END;
            case CLOSE_GROUP -> groups.isInside() ? Ahead.BRANCH_END : Ahead.LEAF;
            default -> in.folding() == CaseFolding.NONE && isText(in.position()) ? Ahead.TEXT : Ahead.LEAF;
        };
    }

    @Override
    public void skipText() {
        while (isText(in.position())) {
            in.take();
        }
    }

    private boolean isText(int index) {
        if (in.tokenAt(index) != Token.CHARACTER) {
            return false;
        }
        char c = in.text().charAt(index);
        return c != '\\' && !Character.isSurrogate(c) && !in.tokenAt(index + 1).isQuantifier();
    }

    @Override
    public boolean bar() {
        boolean found = in.skip(Token.BAR);
        if (found) {
            groups.startNextBranch();
            branchStart = in.position();
        }
        return found;
    }

    @Override
    public int literal() {
        return isOrdinary(in.token()) ? in.takeToken() : NOT_LITERAL;
    }

    /** Whether a token stands for its own character, now that it comes where an atom should. */
    private boolean isOrdinary(Token token) {
        return switch (token) {
            case DOT, ESCAPE -> false;
            case CARET -> in.isBasic() && in.position() != branchStart;
            case DOLLAR -> in.isBasic() && !endsBranch(in.tokenAt(in.position() + 1));
            case STAR, PLUS, QUESTION_MARK, OPEN_INTERVAL -> {
                if (!in.isBasic() || token == Token.OPEN_INTERVAL) {
                    throw refuseToken(Code.REG_BADRPT, " has nothing to repeat");
                }
                yield true;
            }
            case CLOSE_GROUP -> {
                if (in.isBasic()) {
                    throw refuseToken(Code.REG_EPAREN, " closes no group");
                }
                yield true;
            }
            default -> true;
        };
    }

    private static boolean endsBranch(Token token) {
        return token == Token.END || token == Token.BAR || token == Token.CLOSE_GROUP;
    }

    private Refusal refuseToken(Code code, String complaint) {
        int start = in.position();
        in.takeToken();
        return in.refuse(code, start, in.textFrom(start) + complaint);
    }

    @Override
    public @Nullable CodePointSet variants(int literal) {
        return CaseVariants.of(literal, in.folding());
    }

    @Override
    public Node leaf() {
        return leaves.read();
    }

    @Override
    public Node characterClass() {
        int start = in.position();
        return new Node.AnyOf(Brackets.read(in, budget), in.spanFrom(start));
    }

    @Override
    public Groups.Scope openGroup() {
        Groups.Scope group = groups.open();
        branchStart = in.position();
        return group;
    }

    @Override
    public Node closeGroup(Groups.Scope group, Node body, int start) {
        return groups.close(group, body, start);
    }

    @Override
    public @Nullable Quantifier quantifier() {
        return leaves.isAfterAnchor() ? null : Quantifiers.read(in);
    }

    /** Also reads any further quantifiers, each of which repeats all that is before it: {@code a+?} is {@code (a+)?}. */
    @Override
    public Node repeat(Node atom, Groups.@Nullable Scope group, Quantifier quantifier, Span span) {
        Node piece = atom;
        int stacked = 0;
        for (Quantifier next = quantifier; next != null; next = stackedQuantifier()) {
            groups.countLevels(group, stacked++);
            piece = new Node.Repeat(piece, next.min(), next.max(), next.greed(), in.spanFrom(span.start()));
        }
        return piece;
    }

    private @Nullable Quantifier stackedQuantifier() {
        if (in.isBasic() && (in.token() == Token.STAR || in.token() == Token.OPEN_INTERVAL)) {
            throw refuseToken(Code.REG_BADRPT, " cannot follow another quantifier in basic syntax");
        }
        return Quantifiers.read(in);
    }
}
