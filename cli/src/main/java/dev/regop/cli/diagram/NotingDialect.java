package dev.regop.cli.diagram;

import dev.regop.cli.diagram.Part.Role;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Span;
import dev.regop.parser.descent.Cursor;
import dev.regop.parser.descent.Dialect;
import dev.regop.parser.descent.Quantifier;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Stands between the descent and a dialect, and notes a {@link Part} for the text that each step consumes. */
@SuppressWarnings("ReferenceEquality") // It matters whether a dialect hands back the very node that it was given.
final class NotingDialect<G> implements Dialect<G> {
    /** @param inOpening what was read as part of the opening: the body of the lookaround in {@code (?(?=a)b|c)} */
    private record OpenGroup(String opening, Part inOpening, Branches outer) {}

    private final String pattern;
    private final Cursor in;
    private final Dialect<G> dialect;
    private final Deque<OpenGroup> openGroups = new ArrayDeque<>();
    private Branches branches;

    NotingDialect(String pattern, Cursor in, Dialect<G> dialect, Branches whole) {
        this.pattern = pattern;
        this.in = in;
        this.dialect = dialect;
        this.branches = whole;
    }

    @Override
    public Ahead ahead() {
        // As leaves, characters are noted one by one, without the \Q or \E that may stand between them.
        Ahead ahead = dialect.ahead();
        return ahead == Ahead.TEXT ? Ahead.LEAF : ahead;
    }

    @Override
    public void skipText() {
        dialect.skipText();
    }

    @Override
    public boolean bar() {
        boolean found = dialect.bar();
        if (found) {
            branches.endBranch();
        }
        return found;
    }

    @Override
    public int literal() {
        int start = in.position();
        int literal = dialect.loneLiteral();
        if (literal != NOT_LITERAL) {
            branches.add(LeafCaptions.literal(tokenFrom(start), literal));
        }
        return literal;
    }

    @Override
    public @Nullable CodePointSet variants(int literal) {
        return dialect.variants(literal);
    }

    @Override
    public Node leaf() {
        int start = in.position();
        Node leaf = dialect.leaf();
        String text = tokenFrom(start);
        branches.add(text.isEmpty() ? Part.NOTHING : LeafCaptions.atom(text, leaf));
        return leaf;
    }

    @Override
    public Node characterClass() {
        int start = in.position();
        Node set = dialect.characterClass();
        branches.add(new Part.Atom(Role.SET, typed(start, in.position()), ""));
        return set;
    }

    @Override
    public @Nullable G openGroup() {
        int start = in.position();
        Branches outer = branches;
        branches = new Branches();
        G group = dialect.openGroup();
        if (group == null) {
            branches = outer;
            branches.addFlags(tokenFrom(start));
        } else {
            openGroups.push(new OpenGroup(unspacedFrom(start), branches.finishAsOne(), outer));
            branches = new Branches();
        }
        return group;
    }

    @Override
    public Node closeGroup(G group, Node body, int start) {
        Node closed = dialect.closeGroup(group, body, start);
        OpenGroup open = openGroups.pop();
        Part part = closed == body
                ? GroupLabels.plain(open.opening(), branches)
                : GroupLabels.of(closed, open.opening(), open.inOpening(), branches);
        branches = open.outer();
        branches.add(part);
        return closed;
    }

    @Override
    public @Nullable Quantifier quantifier() {
        return dialect.quantifier();
    }

    @Override
    public Node repeat(Node atom, @Nullable G group, Quantifier quantifier, Span span) {
        int end = in.position();
        Node repeat = dialect.repeat(atom, group, quantifier, span);
        Part body = branches.removeLast();
        branches.add(
                in.position() == end
                        ? new Part.Repeat(body, quantifier.min(), quantifier.max(), quantifier.greed())
                        : stacked(repeat, atom, body));
        return repeat;
    }

    /** POSIX reads on through further quantifiers, as in {@code a+?}, and wraps the atom in a repeat for each. */
    private static Part stacked(Node node, Node atom, Part body) {
        return node != atom && node instanceof Node.Repeat repeat
                ? new Part.Repeat(stacked(repeat.body(), atom, body), repeat.min(), repeat.max(), repeat.greed())
                : body;
    }

    /** The text just consumed, without any spacing and comments that Java syntax passed to see what comes next. */
    private String tokenFrom(int start) {
        int stop = in.position();
        int end = Math.min(stop, start + (in.text().startsWith("\\", start) ? 2 : 1));
        while (end < stop && nextTokenFrom(end) != stop) {
            end++;
        }
        in.moveTo(stop);
        return typed(start, end);
    }

    /** The text just consumed, without the spacing and comments that Java syntax allows even within {@code ( ?:}. */
    private String unspacedFrom(int start) {
        int stop = in.position();
        StringBuilder text = new StringBuilder();
        for (int next = start; next < stop; next = nextTokenFrom(in.position())) {
            in.moveTo(next);
            text.appendCodePoint(in.take());
        }
        in.moveTo(stop);
        return text.toString();
    }

    private int nextTokenFrom(int position) {
        in.moveTo(position);
        in.peek();
        return in.position();
    }

    private String typed(int start, int end) {
        Span span = in.span(start, end);
        return pattern.substring(span.start(), span.end());
    }
}
