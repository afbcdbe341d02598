package dev.regop.parser.descent;

import dev.regop.ir.text.Printable;
import dev.regop.ir.tree.Node;
import dev.regop.parser.descent.Dialect.Ahead;

/**
 * The steps of a descent, each beside the pattern text that remains, as perlreguts shows them.
 *
 * <pre>
 * &gt;foo+&lt;    reg
 *             brnc
 *               piec
 *                 atom
 * &gt;o+&lt;          piec
 * </pre>
 */
public final class ParseLog implements Watcher {
    private static final int SHOWN = 14;
    private static final int COLUMN = SHOWN + 6;

    /** Deeper steps are indented no further, which keeps the log linear in the pattern. */
    private static final int DEEPEST_INDENT = 48;

    private final String pattern;
    private final StringBuilder out = new StringBuilder();

    public ParseLog(String pattern) {
        this.pattern = pattern;
    }

    @Override
    public <G> Descent<G> descent(Cursor in, Dialect<G> dialect, Budget budget) {
        out.setLength(0);
        return new Logged<>(in, dialect, budget);
    }

    @Override
    public String toString() {
        return out.toString();
    }

    private final class Logged<G> extends Descent<G> {
        private final Cursor in;
        private int depth;
        private int lastShown = -1;

        Logged(Cursor in, Dialect<G> dialect, Budget budget) {
            super(in, dialect, budget);
            this.in = in;
        }

        @Override
        public Node alternation() {
            enter("reg");
            Node node = super.alternation();
            depth--;
            return node;
        }

        @Override
        Node branch() {
            enter("brnc");
            Node node = super.branch();
            depth--;
            return node;
        }

        @Override
        void atom(Ahead ahead) {
            int outer = depth;
            enter("piec");
            enter("atom");
            if (ahead == Ahead.CLASS) {
                enter("clas");
            }
            super.atom(ahead);
            depth = outer;
        }

        private void enter(String step) {
            int at = in.spanFrom(in.position()).start();
            String remaining = at == lastShown ? "" : remaining(at);
            lastShown = at;
            out.append("  ")
                    .append(Printable.padded(remaining, COLUMN))
                    .append("  ".repeat(Math.min(depth++, DEEPEST_INDENT)))
                    .append(step)
                    .append('\n');
        }

        private String remaining(int at) {
            String excerpt = Printable.excerpt(pattern, at, pattern.length(), SHOWN);
            return ">" + excerpt + (Printable.isCut(at, pattern.length(), SHOWN) ? "" : "<");
        }
    }
}
