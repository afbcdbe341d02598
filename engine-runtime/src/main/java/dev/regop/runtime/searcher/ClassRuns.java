package dev.regop.runtime.searcher;

import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Utf16;
import dev.regop.runtime.plan.OnePassReplace;
import dev.regop.search.Match;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Carries out a {@link OnePassReplace}, in a loop with no branch that depends on Latin-1 text. */
public final class ClassRuns {
    private static final int TABLE_SIZE = 256;

    private final CodePointSet set;
    private final boolean takesRuns;
    private final byte[] table = new byte[TABLE_SIZE];

    public ClassRuns(OnePassReplace plan) {
        set = plan.set();
        takesRuns = plan.takesRuns();
        for (int range = 0; range < set.rangeCount() && set.first(range) < TABLE_SIZE; range++) {
            Arrays.fill(table, set.first(range), Math.min(TABLE_SIZE, set.last(range) + 1), (byte) 1);
        }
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
