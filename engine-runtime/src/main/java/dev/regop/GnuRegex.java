package dev.regop;

import dev.regop.runtime.Engine;
import dev.regop.search.Match;
import dev.regop.search.scratch.Workspace;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * GNU's {@code re_match} and {@code re_search}, for code that is ported from C. It is safe to share between threads,
 * each with its own {@link Registers}. Offsets count chars. Wherever a match starts, anchors see the whole text and the
 * match may run to its end.
 *
 * <pre>{@code
 * GnuRegex regex = GnuRegex.compile("\\<[a-z]+", Syntax.GNU_EXTENDED);
 * Registers registers = new Registers();
 * int lastWord = regex.search(text, text.length(), -text.length(), registers);
 * }</pre>
 */
public final class GnuRegex {
    private static final int NO_MATCH = -1;

    private final Pattern pattern;

    /** Made on first need. As in Engine, threads may race to set it. */
    private @Nullable Engine startFinder;

    private GnuRegex(Pattern pattern) {
        this.pattern = pattern;
    }

    /**
     * Compiles a pattern with no flags.
     *
     * @throws PatternSyntaxException if it is malformed; {@link PosixError#of} gives the code
     * @throws IllegalArgumentException unless the syntax is {@link Syntax#GNU_BASIC} or {@link Syntax#GNU_EXTENDED}
     */
    public static GnuRegex compile(String regex, Syntax syntax) {
        return of(Pattern.builder(regex).syntax(syntax).compile());
    }

    /**
     * Wraps a pattern with all the options of its builder, such as flags or a timeout.
     *
     * @throws IllegalArgumentException unless its syntax is {@link Syntax#GNU_BASIC} or {@link Syntax#GNU_EXTENDED}
     */
    public static GnuRegex of(Pattern pattern) {
        pattern.requireSyntax(Syntax.GNU_BASIC, Syntax.GNU_EXTENDED);
        return new GnuRegex(pattern);
    }

    /** Returns the number of groups: C's {@code re_nsub}. */
    public int groupCount() {
        return pattern.groupCount();
    }

    /**
     * Returns the length of the match that starts at {@code start}.
     *
     * @param registers where to record the match, or null
     * @return -1 if there is no match, or if {@code start} is outside the text
     * @throws MatchLimitException if the search passes a limit
     */
    public int match(CharSequence text, int start, @Nullable Registers registers) {
        long match = find(text, start, 0, registers);
        return match == Match.NONE ? NO_MATCH : Match.end(match) - start;
    }

    /**
     * Tries each position from {@code start} to {@code start + range}, backwards if the range is negative, and returns
     * the first at which a match starts. The range is cut to fit the text. One timeout and one step limit cover the call.
     *
     * @param registers where to record the match, or null
     * @return -1 if there is no match, or if {@code start} is outside the text
     * @throws MatchLimitException if the search passes a limit
     */
    public int search(CharSequence text, int start, int range, @Nullable Registers registers) {
        long match = find(text, start, range, registers);
        return match == Match.NONE ? NO_MATCH : Match.start(match);
    }

    private long find(CharSequence text, int start, int range, @Nullable Registers registers) {
        if (start < 0 || start > text.length()) {
            return Match.NONE;
        }
        int last = (int) Math.max(0, Math.min(text.length(), (long) start + range));
        int[] groups = new int[2 * groupCount()];
        Engine engine = pattern.engine();
        Workspace shared = engine.beginOperation();
        try {
            long match = new RangeSearch(engine, this::startFinder, text, groups, shared).run(start, last);
            if (match != Match.NONE && registers != null) {
                registers.record(match, groups);
            }
            return match;
        } finally {
            engine.endOperation(shared);
        }
    }

    private Engine startFinder() {
        Engine finder = startFinder;
        if (finder == null) {
            finder = pattern.engineFor(RangeSearch.lookingAhead(pattern.parseWith(0)));
            startFinder = finder;
        }
        return finder;
    }

    /** Returns the text of the pattern. */
    @Override
    public String toString() {
        return pattern.pattern();
    }
}
