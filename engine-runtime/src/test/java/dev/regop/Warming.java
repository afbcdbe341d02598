package dev.regop;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.ir.Mode;
import dev.regop.runtime.Background;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;

/** Waits for what a pattern's use leads to, while plans are made on another thread. */
final class Warming {
    private static final int MOST_ROUNDS = 100_000;

    private Warming() {}

    private static boolean runsCode(Pattern pattern, Mode mode) {
        return pattern.engine().usesGeneratedCode(mode, "");
    }

    static void until(BooleanSupplier isReached, Runnable searches) {
        for (int round = 0; !isReached.getAsBoolean(); round++) {
            assertTrue(round < MOST_ROUNDS, "The searches never led there");
            searches.run();
            awaitPlans();
        }
    }

    static void untilCode(Pattern pattern, String text) {
        until(() -> runsCode(pattern, Mode.FIND), () -> {
            for (int i = 0; i < 200; i++) {
                pattern.matcher(text).find();
            }
        });
    }

    /** Keeps the background thread busy until {@code release} completes. */
    static void holdUpPlans(CompletableFuture<?> release) {
        assertTrue(Background.submit(release::join));
    }

    static void awaitPlans() {
        try {
            Background.awaitIdle();
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
