package dev.regop.runtime.prefilter;

import dev.regop.ir.study.Length;
import dev.regop.ir.study.Needle;
import dev.regop.ir.text.Input;
import dev.regop.search.Match;
import dev.regop.search.Scanner;
import dev.regop.search.ScanningPrefilter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Finds a needle, then walks back from it over what may come before it, each stretch as far as its units and its length
 * allow. No match starts before the place reached, since a later needle would not lead any further back.
 *
 * @param stretches nearest to the needle first
 */
@SuppressWarnings("ArrayRecordComponent") // a record, because HotSpot folds the fields of a constant one
public record ReverseInner(Scanner scanner, int minOffset, Needle.Stretch[] stretches, Input input, String needle)
        implements ScanningPrefilter {
    /** The walk checks no limit. After this many units it leaves all starts to the engine, which does. */
    private static final int LONGEST_WALK = 1 << 16;

    public static ScanningPrefilter of(Needle needle, Scanner scanner, Input input) {
        Length offset = needle.offset();
        if (offset.isFixed()) {
            return new OffsetWindow(scanner, offset.min(), offset.max(), needle.toString());
        }
        List<Needle.Stretch> stretches = new ArrayList<>(needle.before());
        Collections.reverse(stretches);
        return new ReverseInner(
                scanner, offset.min(), stretches.toArray(new Needle.Stretch[0]), input, needle.toString());
    }

    @Override
    public ScanningPrefilter with(Scanner other) {
        return new ReverseInner(other, minOffset, stretches, input, needle);
    }

    @Override
    public long windowBefore(CharSequence text, int start, int hit) {
        int floor = Math.max(start, hit - LONGEST_WALK);
        int reached = hit;
        for (Needle.Stretch stretch : stretches) {
            reached = stretch.backFrom(text, reached, floor, input);
        }
        return Match.of(Math.min(reached > floor ? reached : start, hit - minOffset), hit - minOffset);
    }

    @Override
    public String describe() {
        return "find " + needle + " by " + scanner.describe() + ", and walk back to the start";
    }
}
