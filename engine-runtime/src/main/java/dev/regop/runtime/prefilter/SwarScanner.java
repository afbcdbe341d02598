package dev.regop.runtime.prefilter;

import dev.regop.ir.text.Utf8Text;
import dev.regop.search.Scanner;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * Tests two columns of the needle on eight bytes at once, in the lanes of a long. HotSpot has no {@code indexOf} for
 * bytes; this needs no copy and no setting up, so it suits short input too.
 */
public final class SwarScanner implements Scanner {
    /** Earlier JDKs run {@link #skipBlocks} without vector instructions, which is slower than not to run it. */
    public static final boolean VECTORISES = Runtime.version().feature() >= 25;

    private static final int BLOCK = 512;

    /** A hit this close to the start is found without testing a whole block. */
    private static final int NEAR = 512;

    private static final @Nullable Tests OWN = OwnClass.dataOf(MethodHandles.lookup(), Tests.class);

    private final Tests given;

    /** {@code check} tells whether the needle stands where both columns hold. */
    public record Tests(Column first, Column second, ShiftOr check) {}

    public SwarScanner(Tests tests) {
        given = tests;
    }

    @Override
    public Scanner specialised() {
        return OwnClass.of(this, given);
    }

    /**
     * The first start from {@code from} on at which both tests may hold, or one beyond {@code last}. With fewer than eight
     * starts in all the text, it rules none out.
     */
    static int skip(Utf8Text text, int from, int last, Column one, Column other) {
        // Read again, since HotSpot may not inline this method.
        Column first = OWN != null ? OWN.first() : one;
        Column second = OWN != null ? OWN.second() : other;
        int lastLong = last - (Long.BYTES - 1);
        if (lastLong < 0 || from > last) {
            return from;
        }
        int start = from;
        int nextBlocks = from + NEAR;
        for (; start < lastLong; start += Long.BYTES) {
            if (VECTORISES && start == nextBlocks) {
                start = skipBlocks(text, start, lastLong, first, second);
            }
            long hits = hits(text, start, first, second);
            if (hits != 0) {
                return start + Long.numberOfTrailingZeros(hits) / Byte.SIZE;
            }
        }
        // The last long overlaps what has been tested.
        long hits = hits(text, lastLong, first, second) >>> (Byte.SIZE * (start - lastLong));
        return Math.min(last + 1, start + Long.numberOfTrailingZeros(hits) / Byte.SIZE);
    }

    /** Passes the blocks that have no hit. HotSpot can vectorise a loop only if it never exits early. */
    private static int skipBlocks(Utf8Text text, int from, int lastLong, Column first, Column second) {
        int start = from;
        for (; start < lastLong - BLOCK; start += BLOCK) {
            long any = 0;
            for (int i = 0; i < BLOCK; i += Long.BYTES) {
                any |= hits(text, start + i, first, second);
            }
            if (any != 0) {
                break;
            }
        }
        return start;
    }

    private static long hits(Utf8Text text, int start, Column first, Column second) {
        return Column.zeroes(
                first.misses(text.longAt(start + first.index())) | second.misses(text.longAt(start + second.index())));
    }

    @Override
    public int find(CharSequence text, int from, int to) {
        Tests tests = OWN != null ? OWN : given;
        Column first = tests.first();
        Column second = tests.second();
        ShiftOr check = tests.check();
        Utf8Text bytes = check.input().asBytes(text);
        int last = to - check.length();
        for (int start = skip(bytes, from, last, first, second);
                start <= last;
                start = skip(bytes, start + 1, last, first, second)) {
            if (check.admits(text, start)) {
                return start;
            }
        }
        return NOT_FOUND;
    }

    @Override
    public String describe() {
        return "a test of columns " + given.first().index() + " and "
                + given.second().index() + " on eight bytes at once";
    }
}
