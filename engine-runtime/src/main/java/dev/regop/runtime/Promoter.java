package dev.regop.runtime;

import dev.regop.ir.text.Input;
import dev.regop.ir.tree.DeepTrees;
import dev.regop.search.Searcher;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Counts the work of cold searches, and makes the hot plan once that work would have paid for it. */
final class Promoter {
    /**
     * In interpreter steps: generating a small class, and running it slowly until HotSpot has compiled it. The
     * warm-up curve in docs/performance.md shows the result.
     */
    private static final int BASE_COST = 1_500_000;

    private static final int COST_PER_REGOP = 5_000;

    /** How much work lies between two looks at the kind of the input. */
    private static final int STEPS_PER_SAMPLE = 4096;

    /** After this many, a pattern that stays cold no longer writes to shared memory for them. */
    private static final int SKIPS_NOTED = 1024;

    private final AtomicBoolean claimed = new AtomicBoolean();
    private final ColdPlan cold;
    private final boolean inRegions;
    private volatile @Nullable HotPlan plan;

    // Threads race on these, and only until promotion. A lost update delays it a little, or costs some speed.
    private long stepsLeft;
    private @Nullable Input seen;
    private int skips;
    private long unitsSkipped;
    private int handOvers;

    Promoter(ColdPlan cold, boolean inRegions) {
        this.cold = cold;
        this.inRegions = inRegions;
        stepsLeft = switch (cold.options().promotion()) {
            case AT_FIRST_USE -> 0;
            case WHEN_HOT -> BASE_COST + (long) COST_PER_REGOP * cold.program().size();
            case NEVER -> Long.MAX_VALUE;
        };
    }

    @Nullable
    HotPlan plan() {
        return plan;
    }

    /** Whether cold searches should still report their work. */
    boolean isCounting() {
        return stepsLeft != Long.MAX_VALUE && !claimed.get();
    }

    boolean isDue() {
        return stepsLeft <= 0;
    }

    long stepsLeft() {
        return stepsLeft;
    }

    void count(long steps, CharSequence text) {
        long before = stepsLeft;
        stepsLeft = before - steps;
        if (before / STEPS_PER_SAMPLE != stepsLeft / STEPS_PER_SAMPLE) {
            sample(text);
        }
    }

    /** Notes how many starts a search passed over, before its match or the end. */
    void noteSkip(int units) {
        if (skips < SKIPS_NOTED) {
            skips++;
            unitsSkipped += units;
        }
    }

    void noteHandOver(int units) {
        handOvers += skips < SKIPS_NOTED ? 1 : 0;
        noteSkip(units);
    }

    private Input sample(CharSequence text) {
        Input kind = Input.of(text);
        Input merged = seen == null || seen == kind ? kind : Input.STRING;
        seen = merged;
        return merged;
    }

    /** The generated searcher, if there is one or one is due. One caller generates it while the others interpret. */
    @Nullable
    Searcher searcher(CharSequence text) {
        if (isDue() && !claimed.get() && claimed.compareAndSet(false, true)) {
            promote(new Traffic(sample(text), skips, unitsSkipped, handOvers));
        }
        HotPlan made = plan;
        return made == null ? null : made.searcher();
    }

    void promote(Traffic traffic) {
        claimed.set(true);
        try {
            plan = DeepTrees.walk(cold.tree(), () -> HotPlan.of(cold, traffic, inRegions, null));
        } catch (StackOverflowError | OutOfMemoryError shortage) {
            // The caller asked for a search, which the interpreter can still do.
            plan = HotPlan.declined(cold, "planning it failed with " + shortage);
        }
    }
}
