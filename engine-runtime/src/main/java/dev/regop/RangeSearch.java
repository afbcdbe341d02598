package dev.regop;

import dev.regop.ir.Mode;
import dev.regop.ir.text.Utf16;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Rules;
import dev.regop.ir.tree.Tree;
import dev.regop.runtime.Engine;
import dev.regop.search.Bounds;
import dev.regop.search.Match;
import dev.regop.search.Subject;
import dev.regop.search.scratch.Workspace;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One search for a match that starts within a range, and may end beyond it.
 *
 * <p>Trying each position in turn would be quadratic for {@code a*b}, and a plain search would read on to the end of
 * the text however short the range. So the start is found by searching just the range for {@code (?=pattern)}.
 * Backwards, that is done in windows that double, and then by bisection: a logarithmic number of linear searches.
 *
 * @param startFinder gives the engine of the pattern's tree {@link #lookingAhead}
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
record RangeSearch(
        Engine engine,
        Supplier<Engine> startFinder,
        CharSequence text,
        int[] groups,
        @Nullable Workspace shared) {
    private static final int SEE_WHOLE_TEXT = Bounds.TRANSPARENT | Bounds.NOT_ANCHORING;
    private static final int NONE = -1;

    /** The tree of {@code (?=pattern)}. Any match will do, and Perl's rules are GNU's but for wanting the longest. */
    static Tree lookingAhead(Tree tree) {
        return new Tree(
                new Node.Look(false, false, tree.root(), tree.root().span()),
                tree.groupCount(),
                tree.groupNames(),
                tree.flags(),
                tree.nesting() + 1,
                tree.hasBackReference(),
                Rules.PERL,
                tree.sharedNames());
    }

    /** The {@link Match} whose start is nearest to {@code first}, on the way to {@code last}. */
    long run(int first, int last) {
        if (first == last) {
            return matchAt(first);
        }
        if (last == text.length()) {
            return search(engine, Mode.FIND, first, last);
        }
        int start = first < last ? lowestStart(first, last) : highestStart(last, first);
        return start == NONE ? Match.NONE : matchAt(start);
    }

    private int highestStart(int low, int high) {
        for (long width = 1; high >= low; width *= 2) {
            int from = (int) Math.max(low, high - width + 1);
            int start = lowestStart(from, high);
            if (start != NONE) {
                return bisect(start, high);
            }
            high = from - 1;
        }
        return NONE;
    }

    /** The highest start up to {@code high}, given that {@code known} is one. */
    private int bisect(int known, int high) {
        while (known < high) {
            int middle = (known + high + 1) >>> 1;
            int start = lowestStart(middle, high);
            if (start == NONE) {
                high = middle - 1;
            } else {
                known = start;
            }
        }
        return known;
    }

    private int lowestStart(int low, int high) {
        long match = search(startFinder.get(), Mode.FIND, low, splitsPair(high) ? high - 1 : high);
        return match == Match.NONE ? NONE : Match.start(match);
    }

    private long matchAt(int start) {
        return splitsPair(start) ? Match.NONE : search(engine, Mode.LOOKING_AT, start, text.length());
    }

    private long search(Engine searcher, Mode mode, int from, int to) {
        int start = splitsPair(from) ? from + 1 : from;
        return start > to
                ? Match.NONE
                : searcher.searchInFull(
                        mode, new Subject(text, start, to, SEE_WHOLE_TEXT, start), start, groups, shared);
    }

    /** No match starts inside a character. */
    private boolean splitsPair(int index) {
        return Utf16.splitsPair(text, index, 0, text.length());
    }
}
