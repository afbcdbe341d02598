package dev.regop.runtime.plan;

import dev.regop.ir.study.Needle;
import dev.regop.ir.study.Outline;
import dev.regop.ir.study.Piece;
import dev.regop.ir.tree.Node;
import dev.regop.runtime.prefilter.GramMarker;
import dev.regop.runtime.prefilter.QGrams;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Treats a branch as a set of rules: each choice gives its own rarest words, wherever in it they stand. The choices of
 * {@code \d+px|#[0-9a-f]{6}} begin with common units, but one of them has "px" and the other "#".
 *
 * @param byChoice all of one length, and {@code all} is their union
 */
record BranchNeedles(Needle all, List<Needle> byChoice) {
    /** All words of a needle have one length. A longer one tells more, but may not fit where a choice is rarest. */
    private static final int LONGEST = 6;

    /** More choices take too long to weigh, and their words are everywhere. */
    private static final int MOST_CHOICES = 2000;

    private static final int MOST_BRANCHES = 4;

    /** A scanner for many words goes by so many units, and the rest only checks its hits. */
    private static final int HEAD = 4;

    /** A hit that reaches the engine costs as much as so many that do not. */
    private static final int ATTEMPTS_PER_HIT = 32;

    private static final int MOST_SKIPPED = 4;
    private static final double GOOD_ENOUGH = 0.1;

    /** What each start before a word costs all the other choices, whose windows grow by it when hits lie close. */
    private static final double BLUR = 1e-4;

    static List<BranchNeedles> allOf(Outline outline, Odds odds) {
        List<BranchNeedles> needles = new ArrayList<>();
        List<Needle.Stretch> before = new ArrayList<>();
        int branches = 0;
        for (Piece piece : outline.pieces().subList(0, Math.min(outline.pieces().size(), Needle.MOST_STARTS))) {
            boolean isTried = piece.min() > 0 && suits(piece.choices()) && branches++ < MOST_BRANCHES;
            BranchNeedles found = isTried ? of(piece.choices(), List.copyOf(before), odds) : null;
            if (found != null) {
                needles.add(found);
            }
            before.add(Needle.stretchOf(piece, outline.encoding()));
        }
        return needles;
    }

    /** Plain words are all in the needle that begins at the branch. */
    private static boolean suits(List<Outline> choices) {
        return choices.size() > 1
                && choices.size() <= MOST_CHOICES
                && choices.stream()
                        .anyMatch(
                                choice -> choice.units().min() != choice.units().max());
    }

    private static @Nullable BranchNeedles of(List<Outline> choices, List<Needle.Stretch> before, Odds odds) {
        List<List<Needle>> candidates = new ArrayList<>();
        int longest = LONGEST;
        for (Outline choice : choices) {
            candidates.add(Needle.allOf(choice, true));
            longest = Math.min(longest, choice.units().min());
        }
        List<Needle> best = List.of();
        double least = Double.POSITIVE_INFINITY;
        for (int length = longest; length >= Math.max(1, longest - 2) && least > GOOD_ENOUGH; length--) {
            List<Needle> picked = new ArrayList<>();
            double cost = 0;
            for (List<Needle> own : candidates) {
                cost += addRarest(own, length, odds, picked);
            }
            best = cost < least ? picked : best;
            least = Math.min(cost, least);
        }
        List<Needle> placed = new ArrayList<>();
        for (Needle needle : best) {
            placed.add(needle.after(before));
        }
        return best.isEmpty() ? null : new BranchNeedles(Needle.anyOf(best).after(before), placed);
    }

    /** Gives its cost, in hits of a scanner for each unit. A word far into its choice leaves more starts to try. */
    private static double addRarest(List<Needle> needles, int length, Odds odds, List<Needle> picked) {
        Needle best = null;
        int bestFrom = 0;
        int head = Math.min(length, HEAD);
        double least = Double.POSITIVE_INFINITY;
        for (Needle needle : needles) {
            double width = odds.width(needle) + needle.offset().min();
            double blur = BLUR * (needle.offset().max() == Node.UNBOUNDED ? width * width : width);
            int lastFrom = needle.isRun() ? -1 : Math.min(MOST_SKIPPED, needle.length() - length);
            for (int from = 0; from <= lastFrom; from++) {
                double cost = blur + odds.ofPart(needle, from, length) * (ATTEMPTS_PER_HIT + width + from);
                cost += cost > least
                        ? 0
                        : odds.ofPart(needle, from, head)
                                + GramMarker.countGrams(needle, from, head) / QGrams.LARGEST_TABLE;
                if (cost < least) {
                    best = needle;
                    bestFrom = from;
                    least = cost;
                }
            }
        }
        if (best != null) {
            picked.add(best.part(bestFrom, length));
        }
        return least;
    }
}
