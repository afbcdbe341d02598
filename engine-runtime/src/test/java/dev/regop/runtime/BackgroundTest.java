package dev.regop.runtime;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.Pattern;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

/** The one thread that regop may start. */
@Isolated
class BackgroundTest {
    @Test
    void itIsADaemonThatHoldsNoLoaderAndEndsWhenIdle() throws Exception {
        Thread worker = threadOfAJob();
        assertTrue(worker.isDaemon());
        assertNull(worker.getContextClassLoader());
        worker.join();
        assertNotSame(worker, threadOfAJob());
    }

    @Test
    void searchesGoOnAndPlanNothingWhileItIsBusy() throws Exception {
        CompletableFuture<Void> release = new CompletableFuture<>();
        assertTrue(Background.submit(release::join));
        Pattern pattern = Pattern.builder("(\\w+)=(\\d+)").compile();
        try {
            // Many times the work that pays for code.
            for (int i = 0; i < 1_000_000; i++) {
                assertTrue(pattern.matcher("a key=1").find());
            }
            assertFalse(pattern.inspect().generatesCode());
        } finally {
            release.complete(null);
        }
    }

    private static Thread threadOfAJob() throws Exception {
        CompletableFuture<Thread> thread = new CompletableFuture<>();
        assertTrue(Background.submit(() -> thread.complete(Thread.currentThread())));
        return thread.get();
    }
}
