package dev.regop.runtime;

import dev.regop.ir.Technique;
import dev.regop.ir.study.Shapes;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Encoding;
import dev.regop.ir.text.Utf16;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Greed;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.ir.tree.Tree;
import dev.regop.runtime.prefilter.Frequency;
import dev.regop.search.Match;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Replaces the matches of a pattern that is one common class, or runs of one, such as {@code \s+} or {@code [^0-9]}. They
 * lie so close together that searching for each would mostly be mispredicted branches; this loop has none.
 */
public final class ClassRuns {
    private static final int TABLE_SIZE = 256;

    /** A class whose ASCII members are rarer is found faster by a search. */
    private static final double RAREST = 0.1;

    private final CodePointSet set;
    private final boolean takesRuns;
    private final byte[] table = new byte[TABLE_SIZE];

    private ClassRuns(CodePointSet set, boolean takesRuns) {
        this.set = set;
        this.takesRuns = takesRuns;
        for (int range = 0; range < set.rangeCount() && set.first(range) < TABLE_SIZE; range++) {
            Arrays.fill(table, set.first(range), Math.min(TABLE_SIZE, set.last(range) + 1), (byte) 1);
        }
    }

    /** Null unless the pattern is of that kind, and nothing has to count its steps. */
    static @Nullable ClassRuns of(Tree tree, Options options) {
        Node root = tree.root();
        boolean takesRuns = root instanceof Repeat run
                && run.min() == 1
                && run.max() == Node.UNBOUNDED
                && run.greed() != Greed.LAZY;
        CodePointSet set = Shapes.singleSet(takesRuns ? ((Repeat) root).body() : root);
        boolean allowed = options.uses(Technique.CLASS_RUNS)
                && options.promotion() != Options.Promotion.NEVER
                && !options.limits().any();
        return set != null && allowed && Frequency.of(set.intersection(CodePointSet.ASCII), Encoding.UTF_16) >= RAREST
                ? new ClassRuns(set, takesRuns)
                : null;
    }

    /** Whether the replacement is at most one plain char, so that the result fits where the text was. */
    public static boolean suits(@Nullable String replacement) {
        return replacement != null
                && (replacement.isEmpty()
                        || (replacement.length() == 1
                                && replacement.charAt(0) != '$'
                                && replacement.charAt(0) != '\\'));
    }

    /** The last {@link Match} in a text. */
    public long lastMatch(String text) {
        int end = endOfLast(text, text.length(), true);
        if (end == 0) {
            return Match.NONE;
        }
        return Match.of(takesRuns ? endOfLast(text, end, false) : text.offsetByCodePoints(end, -1), end);
    }

    /** Where the last code point before {@code pos} that is a member, or is none, ends; or 0. */
    private int endOfLast(String text, int pos, boolean member) {
        while (pos > 0) {
            int codePoint = Utf16.before(text, pos, 0);
            if (set.contains(codePoint) == member) {
                break;
            }
            pos -= Character.charCount(codePoint);
        }
        return pos;
    }

    /** Replaces the matches in {@code chars}, which begins as a copy of the text, and gives the new length. */
    public int replace(String text, char[] chars, String replacement) {
        int substitute = replacement.isEmpty() ? 0 : replacement.charAt(0);
        // These are all 0 or 1.
        int dropsAll = 1 - replacement.length();
        int dropsRepeats = takesRuns ? 1 : 0;
        int member = 0;
        int size = 0;
        for (int i = 0; i < text.length(); i++) {
            int unit = chars[i];
            int drops = dropsAll | (dropsRepeats & member);
            if (unit < TABLE_SIZE) {
                member = table[unit];
            } else if (Utf16.splitsPair(text, i, 0, text.length())) {
                drops = 1;
            } else {
                member = set.contains(Utf16.at(text, i, text.length())) ? 1 : 0;
            }
            chars[size] = (char) (unit ^ ((unit ^ substitute) & -member));
            size += 1 - (member & drops);
        }
        return size;
    }
}
