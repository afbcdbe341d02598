package dev.regop.runtime.prefilter;

import dev.regop.ir.study.Needle;
import dev.regop.ir.text.Input;
import dev.regop.search.Bounds;
import dev.regop.search.Match;
import dev.regop.search.Scanner;
import dev.regop.search.ScanningPrefilter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The filter of a branch whose choices each have a needle of their own. At a hit it goes back only as far as those choices
 * allow whose word stands there. A later hit might lead further back than that, so if one is near it goes back as far as any
 * choice allows.
 *
 * @param blurred the filter for all the needles as one
 * @param byWord for each word, the filter of its choice
 */
public record BranchWindow(
        ScanningPrefilter blurred, List<Needle.Stretch> before, List<ScanningPrefilter> byWord, WordBits words)
        implements ScanningPrefilter {
    /** A longer way to the next hit is not worth a look. */
    private static final int FARTHEST_REACH = 256;

    /** Thousands of choices may share a word, and no walk looks at the clock. */
    private static final int MOST_WALKS = 64;

    public static BranchWindow of(Needle all, List<Needle> choices, Scanner scanner, Input input) {
        WordBits words = WordBits.of(
                choices.stream().flatMap(choice -> choice.words().stream()).toList(), input);
        List<ScanningPrefilter> byWord = new ArrayList<>();
        for (Needle choice : choices) {
            byWord.addAll(Collections.nCopies(choice.words().size(), ReverseInner.of(choice, scanner, input)));
        }
        return new BranchWindow(ReverseInner.of(all, scanner, input), all.before(), List.copyOf(byWord), words);
    }

    @Override
    public Scanner scanner() {
        return blurred.scanner();
    }

    @Override
    public ScanningPrefilter with(Scanner other) {
        return new BranchWindow(blurred.with(other), before, byWord, words);
    }

    @Override
    public int minOffset() {
        return blurred.minOffset();
    }

    @Override
    public long windowBefore(CharSequence text, int start, int hit) {
        // A scanner that looks for the first unit alone may leave no room for the others.
        if (hit > text.length() - words.length() || isHitNear(text, hit)) {
            return blurred.windowBefore(text, start, hit);
        }
        int first = hit;
        int walks = 0;
        for (int base = 0; base < byWord.size(); base += Long.SIZE) {
            for (long left = words.at(text, hit, base); left != 0; left &= left - 1) {
                if (++walks > MOST_WALKS) {
                    return blurred.windowBefore(text, start, hit);
                }
                ScanningPrefilter own = byWord.get(base + Long.numberOfTrailingZeros(left));
                first = Math.min(first, Match.start(own.windowBefore(text, start, hit)));
            }
        }
        return Match.of(Math.max(start, first), hit);
    }

    private boolean isHitNear(CharSequence text, int hit) {
        int end = Bounds.advance(hit, FARTHEST_REACH, text.length());
        int reached = hit;
        for (Needle.Stretch stretch : before) {
            reached = stretch.onFrom(text, reached, end, words.input());
        }
        int to = Bounds.advance(reached, words.length(), text.length());
        return reached - hit == FARTHEST_REACH || scanner().find(text, hit + 1, to) >= 0;
    }

    @Override
    public String describe() {
        return blurred.describe() + " of the choice that has that word";
    }
}
