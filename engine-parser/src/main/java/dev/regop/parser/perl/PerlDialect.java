package dev.regop.parser.perl;

import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.tree.DeepTrees;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Rules;
import dev.regop.ir.tree.Span;
import dev.regop.ir.tree.Tree;
import dev.regop.parser.descent.Budget;
import dev.regop.parser.descent.Cursor;
import dev.regop.parser.descent.Descent;
import dev.regop.parser.descent.Dialect;
import dev.regop.parser.descent.Flags;
import dev.regop.parser.descent.PlainText;
import dev.regop.parser.descent.Quantifier;
import dev.regop.parser.descent.Source;
import dev.regop.parser.descent.Watcher;
import org.jspecify.annotations.Nullable;

/** One reading of Perl syntax. It tells the kinds of atom apart, and hands each to the class that reads it. */
public final class PerlDialect implements Dialect<OpenGroup> {
    /** A comment or a {@code \E} may stand between a character and its quantifier. */
    private static final PlainText TEXT = new PlainText("*+?{(\\");

    private final PerlCursor in;
    private final Budget budget;
    private final Captures captures = new Captures();
    private final Descent<OpenGroup> descent;
    private final References references;
    private final Groups groups;
    private final Literals literals;
    private final Leaves leaves;
    private boolean hasOptionalGroup;

    private PerlDialect(String pattern, int flags, @Nullable Captures allCaptures, @Nullable Watcher watcher) {
        in = new PerlCursor(new Source(pattern), flags);
        budget = new Budget(in, pattern.length());
        descent = Descent.of(in, this, budget, watcher);
        references = new References(in, budget, captures, allCaptures);
        groups = new Groups(in, budget, captures, references, descent);
        literals = new Literals(in, budget, captures);
        leaves = new Leaves(in, budget, groups, references);
    }

    /** See {@link dev.regop.parser.PerlSyntax#parse}. */
    public static Tree parse(String pattern, int flags, @Nullable Watcher watcher) {
        Budget.checkLength(pattern, pattern.length());
        PerlDialect reading = new PerlDialect(pattern, flags, null, watcher);
        Node root = reading.root();
        if (reading.references.needSecondReading()) {
            reading = new PerlDialect(pattern, flags, reading.captures, watcher);
            root = reading.root();
        }
        return reading.finished(root, flags);
    }

    private Node root() {
        Node root = descent.alternation();
        if (!in.isFinished()) {
            throw in.errorAtNext(") closes no group");
        }
        return root;
    }

    /** The steps that need the whole tree, and so recurse on it. Most patterns need none. */
    private Tree finished(Node root, int flags) {
        Tree asRead = tree(root, flags);
        return groups.lookbehinds().isEmpty() && !leaves.hasLastMatchEnd() && !hasOptionalGroup
                ? asRead
                : tree(DeepTrees.walk(asRead, () -> checkedAndWithUnsets(root)), flags);
    }

    private Node checkedAndWithUnsets(Node root) {
        Widths widths = new Widths(groups.callees());
        Placement placement = new Placement(in, widths);
        groups.lookbehinds().forEach(placement::checkLookbehind);
        if (leaves.hasLastMatchEnd()) {
            placement.checkLastMatchEnd(root, false);
        }
        return hasOptionalGroup ? new GroupsInLoops(widths).withUnsets(root, references.mayReadGroupsInCall()) : root;
    }

    private Tree tree(Node root, int flags) {
        return new Tree(
                root,
                captures.count(),
                captures.firstNumbers(),
                Flags.withImplied(flags),
                budget.deepest(),
                references.hasBackReference(),
                Rules.PERL,
                captures.sharedNames());
    }

    @Override
    public Ahead ahead() {
        in.skipToToken();
        if (in.isQuoted() && in.peek() != Cursor.END) {
            return Ahead.LEAF;
        }
        return switch (in.peek()) {
            case '(' -> leaves.isInParentheses() ? Ahead.LEAF : Ahead.GROUP;
            case '[' -> Ahead.CLASS;
            case '|', ')', Cursor.END -> Ahead.BRANCH_END;
            default -> !in.has(Modifiers.I | Modifiers.X) && TEXT.isNext(in) ? Ahead.TEXT : Ahead.LEAF;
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
            groups.bar();
        }
        return found;
    }

    /** Under /i characters are not matched one by one, so there {@link #leaf} reads them. */
    @Override
    public int literal() {
        return in.has(Modifiers.I) ? NOT_LITERAL : literals.character();
    }

    @Override
    public int loneLiteral() {
        return literals.character();
    }

    @Override
    public @Nullable CodePointSet variants(int literal) {
        return null;
    }

    @Override
    public Node leaf() {
        Node run = in.has(Modifiers.I) ? literals.foldedRun() : null;
        return run != null ? run : leaves.read();
    }

    @Override
    public Node characterClass() {
        return new BracketedClass(in, budget).readAtom();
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
        if (atom instanceof Node.Keep && group == null && quantifier.openEnded()) {
            throw in.errorAtLast("\\K cannot be repeated without end");
        }
        hasOptionalGroup |= atom instanceof Node.Group && quantifier.min() == 0;
        return Quantifiers.repeat(atom, quantifier, span);
    }
}
