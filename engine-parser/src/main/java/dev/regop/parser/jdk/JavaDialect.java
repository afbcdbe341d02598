package dev.regop.parser.jdk;

import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.WordRule;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Rules;
import dev.regop.ir.tree.Span;
import dev.regop.ir.tree.Tree;
import dev.regop.parser.descent.Budget;
import dev.regop.parser.descent.Cursor;
import dev.regop.parser.descent.Descent;
import dev.regop.parser.descent.Dialect;
import dev.regop.parser.descent.Flags;
import dev.regop.parser.descent.Pieces;
import dev.regop.parser.descent.PlainText;
import dev.regop.parser.descent.Quantifier;
import dev.regop.parser.descent.Source;
import dev.regop.parser.descent.Watcher;
import dev.regop.parser.unicode.CaseVariants;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One parse of Java syntax. It tells the kinds of atom apart, and hands each to the class that reads it. */
public final class JavaDialect implements Dialect<OpenGroup> {
    private static final PlainText TEXT = new PlainText("*+?{");

    private final JavaCursor in;
    private final Budget budget;
    private final Loops loops = new Loops();
    private final Groups groups;
    private final Leaves leaves;

    private JavaDialect(Source source, int flags, WordRule asciiModeRule, int lastGroup) {
        in = new JavaCursor(source, flags);
        budget = new Budget(in, source.pattern().length());
        groups = new Groups(in, loops);
        leaves = new Leaves(in, budget, groups, loops, asciiModeRule, lastGroup);
    }

    /** See {@link dev.regop.parser.JavaSyntax#parse}. */
    public static Tree parse(String pattern, int givenFlags, WordRule asciiModeRule, @Nullable Watcher watcher) {
        Budget.checkLength(pattern, pattern.length());
        int flags = Flags.withImplied(givenFlags);
        Source source = new Source(pattern);
        if ((flags & Flags.LITERAL) != 0) {
            return literalTree(new JavaCursor(source, flags));
        }
        source = Quoting.respell((flags & Flags.CANON_EQ) != 0 ? CanonicalEquivalence.respell(source) : source);
        JavaDialect dialect = new JavaDialect(source, flags, asciiModeRule, Integer.MAX_VALUE);
        Tree tree = dialect.tree(watcher);
        // A reference may come before its group, so only now is it known whether one has no group at all.
        return dialect.leaves.highestReference() <= tree.groupCount()
                ? tree
                : new JavaDialect(source, flags, asciiModeRule, tree.groupCount()).tree(watcher);
    }

    private static Tree literalTree(JavaCursor in) {
        Pieces pieces = new Pieces(in);
        int mark = pieces.begin();
        while (in.peekRaw() != Cursor.END) {
            int start = in.position();
            int literal = in.take();
            pieces.addLiteral(literal, CaseVariants.of(literal, in.folding()), start, in.position());
        }
        return new Tree(pieces.endSequence(mark, 0), 0, Map.of(), in.flags(), 0, false, Rules.JAVA, Map.of());
    }

    private Tree tree(@Nullable Watcher watcher) {
        Node root = Descent.of(in, this, budget, watcher).alternation();
        if (!in.isFinished()) {
            throw in.errorAtLast(") closes no group");
        }
        boolean refers = leaves.highestReference() > 0;
        return new Tree(
                root, groups.count(), groups.names(), in.flags(), budget.deepest(), refers, Rules.JAVA, Map.of());
    }

    @Override
    public Ahead ahead() {
        return switch (in.peek()) {
            case '(' -> Ahead.GROUP;
            case '[' -> Ahead.CLASS;
            case '|', ')', Cursor.END -> Ahead.BRANCH_END;
            case '.', '^', '$', '*', '+', '?', '{', '\\' -> Ahead.LEAF;
            default -> !in.has(Flags.CASE_INSENSITIVE | Flags.COMMENTS) && TEXT.isNext(in) ? Ahead.TEXT : Ahead.LEAF;
        };
    }

    @Override
    public void skipText() {
        TEXT.skip(in);
    }

    @Override
    public boolean bar() {
        boolean found = in.skip('|');
        if (found) {
            loops.sawChoice();
        }
        return found;
    }

    @Override
    public int literal() {
        return switch (in.peekRaw()) {
            case '.', '^', '$', '*', '+', '?', '{' -> NOT_LITERAL;
            case '\\' -> CharacterEscapes.read(in);
            default -> in.take();
        };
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
        return leaves.composable(budget.keep(Classes.read(in, budget)), start);
    }

    @Override
    public @Nullable OpenGroup openGroup() {
        return groups.open();
    }

    @Override
    public Node closeGroup(OpenGroup group, Node body, int start) {
        return groups.close(group, body, start);
    }

    @Override
    public @Nullable Quantifier quantifier() {
        return Quantifiers.read(in);
    }

    @Override
    public Node repeat(Node atom, @Nullable OpenGroup group, Quantifier quantifier, Span span) {
        return loops.repeat(atom, group, quantifier, span);
    }
}
