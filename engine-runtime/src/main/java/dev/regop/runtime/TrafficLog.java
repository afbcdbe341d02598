package dev.regop.runtime;

import dev.regop.ir.OutOfLine;
import dev.regop.ir.text.Input;
import dev.regop.runtime.plan.Decision;
import dev.regop.runtime.plan.FirstPlan;
import dev.regop.runtime.plan.Traffic;
import dev.regop.runtime.plan.UnitCounts;
import dev.regop.search.scratch.GaveUp;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the {@link Traffic} of one kind of search, and tells when enough work has been done to plan again.
 *
 * <p>A cold search is counted exactly. Threads that all wrote here for each hot search would spend their time passing
 * one cache line around, so hot searches are sampled: about one in each {@link #PERIOD} units of text, which then stands
 * for all the searches in that many. Threads race on every field. A lost update only delays a plan, or blurs it.
 */
final class TrafficLog {
    private static final int PERIOD = 1 << 16;

    private static final int BLOCK = 128;

    /** How many units a scan passes for the cost of a step. */
    private static final int UNITS_PER_STEP = 8;

    /** What a search costs besides its steps and its scan. */
    private static final int STEPS_PER_SEARCH = 16;

    /** How much cold work lies between two looks at the kind of the text. */
    private static final int STEPS_PER_LOOK = 4096;

    /** After this many, a pattern that stays cold no longer writes to shared memory for a search that does no work. */
    private static final int COLD_SEARCHES_NOTED = 1024;

    private static final int FEWEST_SEARCHES = 32;

    /** A plan that starts with the DFA never shows whether backtracking has become harmless, so that memory fades. */
    private static final double FADING = 15 / 16.0;

    /** From this many steps for each unit, even generated code is slower than a DFA. */
    private static final int DEAR_STEPS_PER_UNIT = 3;

    /** A unit inside a match costs a DFA's plan so many times as much, since it is read again for the start and the groups. */
    private static final int COST_OF_MATCHED_UNIT = 8;

    private static final int INTS_PER_CACHE_LINE = 16;

    /** Counts down to the next sample, for all patterns together. Threads seldom share a stripe. */
    private static final int[] UNITS_TO_GO = new int[256 * INTS_PER_CACHE_LINE];

    /** By all patterns together. */
    private static long feePaid;

    private long work;
    private long due = FirstPlan.HORIZON;
    private boolean dfaThrashes;
    private double rereadShare;
    private boolean failsDearly;

    /** The steps of the present plan, less those that would be cheap beside a DFA. */
    private long stepsBeyondDfa;

    // At the last review. A pattern that never has one never reads the clock.
    private long workThen;
    private long nanosThen;

    // Since the last review.
    private @Nullable Input seen;
    private @Nullable UnitCounts counts;
    private long searches;
    private long skipped;
    private long rereads;

    /** Cold searches that did work after {@link #COLD_SEARCHES_NOTED}. */
    private long unnoted;

    /** Whether a hot search that read from {@code start} to {@code end} is one of the samples. */
    static boolean isSampled(int start, int end) {
        // Of the later searches of a loop, one that crosses a block's edge stands for all in the block.
        if (start > 0 && (start ^ end) < BLOCK) {
            return false;
        }
        int units = start > 0 ? Math.max(end - start, BLOCK) : end;
        int stripe = stripe();
        int left = UNITS_TO_GO[stripe] - units - UNITS_PER_STEP * STEPS_PER_SEARCH;
        UNITS_TO_GO[stripe] = left;
        return left < 0;
    }

    /** Follows each sample. The distance is random, or a loop over several patterns might keep sampling the same one. */
    static void drawNextSample() {
        UNITS_TO_GO[stripe()] = ThreadLocalRandom.current().nextInt(PERIOD / 2, 3 * PERIOD / 2);
    }

    @SuppressWarnings("deprecation") // Java 17 has no threadId()
    private static int stripe() {
        return ((int) Thread.currentThread().getId() * INTS_PER_CACHE_LINE) & (UNITS_TO_GO.length - 1);
    }

    /** Notes a sampled search, which passed over {@code skip} starts and read {@code units} in all. */
    void noteSample(CharSequence text, int skip, int units) {
        int cost = STEPS_PER_SEARCH + units / UNITS_PER_STEP;
        long weight = Math.max(1, PERIOD / (UNITS_PER_STEP * cost));
        searches += weight;
        skipped += weight * skip;
        work += weight * cost;
        look(text);
    }

    /** Notes a cold search, which took {@code steps} and scanned {@code units}. */
    void noteWork(CharSequence text, long steps, int units) {
        unnoted += searches < COLD_SEARCHES_NOTED ? 0 : 1;
        long before = work;
        work = before + steps + STEPS_PER_SEARCH + units / UNITS_PER_STEP;
        if (feePaid >= FirstPlan.ENTRANCE_FEE && workThen != 0 && before / STEPS_PER_LOOK != work / STEPS_PER_LOOK) {
            look(text);
        }
    }

    /** Notes a search of a warm plan, which passed over {@code skip} starts and matched {@code length} units. */
    void noteCost(long steps, int skip, int length) {
        stepsBeyondDfa +=
                steps - DEAR_STEPS_PER_UNIT * (STEPS_PER_SEARCH + skip + (long) COST_OF_MATCHED_UNIT * length);
        // A plan that starts with the DFA cannot show the opposite.
        failsDearly |= stepsBeyondDfa > FirstPlan.HORIZON;
    }

    /** Notes how many starts a cold search passed over. */
    void noteSkip(int skip) {
        if (searches < COLD_SEARCHES_NOTED) {
            searches++;
            skipped += skip;
        }
    }

    @OutOfLine
    void look(CharSequence text) {
        Input kind = Input.narrowest(text);
        Input before = seen;
        seen = before == null ? kind : before.or(kind);
        if (!kind.isLive()) {
            counts().add(text);
        }
    }

    private UnitCounts counts() {
        UnitCounts kept = counts;
        if (kept == null) {
            kept = new UnitCounts();
            counts = kept;
        }
        return kept;
    }

    void noteGiveUp(GaveUp gaveUp) {
        work += gaveUp.wasted();
        if (gaveUp.reason() == GaveUp.Reason.REREADS) {
            rereads++;
        }
        dfaThrashes |= gaveUp.reason() == GaveUp.Reason.THRASHES;
    }

    /** Puts a new pattern's work toward {@link FirstPlan#ENTRANCE_FEE}. If that is still owed, the review is put off. */
    boolean payEntranceFee() {
        if (feePaid < FirstPlan.ENTRANCE_FEE) {
            feePaid += work - due + FirstPlan.HORIZON;
            if (workThen == 0) {
                startClock(System.nanoTime()); // So that a busy pattern is spared the plans on the way to code.
            }
            reviewAfter(FirstPlan.HORIZON);
        }
        return feePaid >= FirstPlan.ENTRANCE_FEE;
    }

    long work() {
        return work;
    }

    long workLeft() {
        return due - work;
    }

    void reviewAfter(long steps) {
        due = steps == Decision.FOR_GOOD ? steps : work + steps;
    }

    /** The traffic since the last {@link #startAfresh}. {@code known} is the kind of text if none has been looked at. */
    Traffic traffic(Input known) {
        Input input = seen;
        double share = rereads == 0 ? 0 : (double) rereads / Math.max(rereads, searches + unnoted);
        double meanSkip = searches < FEWEST_SEARCHES ? Double.POSITIVE_INFINITY : (double) skipped / searches;
        long now = System.nanoTime();
        double pace = workThen == 0 ? 0 : 1e6 * (work - workThen) / Math.max(1, now - nanosThen);
        startClock(now);
        return new Traffic(
                input != null ? input : known,
                work,
                meanSkip,
                Math.max(share, rereadShare),
                failsDearly,
                dfaThrashes,
                null,
                pace,
                CompilerBacklog.millis(),
                counts());
    }

    private void startClock(long now) {
        workThen = work;
        nanosThen = now;
    }

    void startAfresh(Traffic reviewed) {
        rereadShare = reviewed.rereadShare() * FADING;
        seen = null;
        counts = null;
        searches = 0;
        skipped = 0;
        rereads = 0;
        unnoted = 0;
    }
}
