package dev.regop.parser.descent;

import dev.regop.ir.Limits;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.tree.DeepTrees;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Holds one parse to the {@link Limits} on a pattern. */
public final class Budget {
    /** A class with no more ranges than this costs about as much as its text, and is not worth sharing. */
    private static final int FEW_RANGES = 16;

    /** Looking for an equal class costs as much as building one, so ordinary patterns are spared it. */
    private static final int RANGES_BEFORE_SHARING = 4096;

    /** Ranges that are merged and dropped cost time but no memory, so there may be this many for each one kept. */
    private static final long MERGED_PER_KEPT = 10;

    private final Cursor in;
    private int depth;
    private int deepest;
    private int length;
    private int rangesKept;
    private long rangesMerged;
    private @Nullable Map<CodePointSet, CodePointSet> bigClasses;

    public Budget(Cursor in, int patternLength) {
        this.in = in;
        this.length = patternLength;
    }

    /** Refuses a pattern that takes {@code length} chars, before any work is spent on it. */
    public static void checkLength(String pattern, long length) {
        if (length > Limits.PATTERN_LENGTH) {
            throw Errors.at(pattern, 0, tooLong());
        }
    }

    private static String tooLong() {
        return "The pattern, spelled out, is longer than the PATTERN_LENGTH limit of " + Limits.PATTERN_LENGTH
                + " chars";
    }

    /** Counts an escape that stands for a tree as big as that of {@code chars} of pattern text. */
    public void spellOut(int chars) {
        length += chars;
        if (length > Limits.PATTERN_LENGTH) {
            throw in.errorAtLast(tooLong());
        }
    }

    /** Counts the opening of a group or a class. */
    public void descend() {
        depth++;
        reach(0);
    }

    /** Counts a piece that is itself {@code levels} deep. */
    public void reach(int levels) {
        deepest = Math.max(deepest, depth + levels);
        if (deepest > Limits.NESTING) {
            throw in.errorAtLast(
                    "Groups and classes go deeper than the NESTING limit of " + Limits.NESTING + " levels");
        }
        if (DeepTrees.isTooDeep(deepest)) {
            throw new DeepTrees.TooDeep();
        }
    }

    public int deepest() {
        return deepest;
    }

    public void ascend() {
        depth--;
    }

    /** Counts a set that is about to be merged into a class. */
    public void merge(CodePointSet set) {
        rangesMerged += set.rangeCount();
        if (rangesMerged > MERGED_PER_KEPT * Limits.CLASS_RANGES) {
            throw tooManyRanges();
        }
    }

    /** Counts a finished class, and returns the copy of it that the tree should hold. */
    public CodePointSet keep(CodePointSet set) {
        if (set.rangeCount() <= FEW_RANGES) {
            return set;
        }
        if (rangesKept > RANGES_BEFORE_SHARING) {
            if (bigClasses == null) {
                bigClasses = new HashMap<>();
            }
            CodePointSet earlier = bigClasses.putIfAbsent(set, set);
            if (earlier != null) {
                return earlier;
            }
        }
        rangesKept += set.rangeCount();
        if (rangesKept > Limits.CLASS_RANGES) {
            throw tooManyRanges();
        }
        return set;
    }

    private PatternSyntaxException tooManyRanges() {
        return in.errorAtLast(
                "The classes need more than the CLASS_RANGES limit of " + Limits.CLASS_RANGES + " ranges");
    }
}
