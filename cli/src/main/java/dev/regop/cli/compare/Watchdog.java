package dev.regop.cli.compare;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Gives the JDK a timeout. It searches on a thread of its own, and if it stalls there, its input is taken away.
 *
 * <p>The usual way, a {@code CharSequence} that throws, would spoil the timing that follows: once HotSpot has seen the
 * JDK read a second type of input, its searches of strings can take twice as long.
 */
final class Watchdog {
    static final String THREAD_NAME = "watched search";

    private static final int MOST_RESETS = 1000;
    private static final long NANOS_BETWEEN_RESETS = 1_000_000;

    private final Queue<Answer> answers = new ConcurrentLinkedQueue<>();
    private volatile long lineStart = System.nanoTime();
    private volatile @Nullable Matcher searching;
    private volatile boolean givenUp;

    private Watchdog() {}

    /** The answers for the lines in turn, up to the first line that takes longer than {@code timeout}. */
    static List<Answer> answers(Pattern pattern, List<String> lines, Duration timeout) {
        Watchdog watchdog = new Watchdog();
        FutureTask<?> work = new FutureTask<>(() -> watchdog.answerAll(pattern, lines), null);
        Thread worker = new Thread(work, THREAD_NAME);
        worker.setDaemon(true);
        worker.start();
        try {
            watchdog.watch(work, NANOSECONDS.convert(timeout));
            return List.copyOf(watchdog.answers);
        } finally {
            watchdog.giveUp(work);
        }
    }

    private void answerAll(Pattern pattern, List<String> lines) {
        for (String line : lines) {
            Matcher matcher = pattern.matcher(line);
            searching = matcher;
            if (givenUp) {
                return;
            }
            lineStart = System.nanoTime();
            answers.add(Answer.of(matcher.results()));
        }
    }

    /**
     * A matcher is not meant for two threads, but its answer no longer counts. Once reset, it has no text left to read.
     * A lookaround that is under way can put the old region back, so it is reset until the search has ended. One that
     * loops without reading goes on until the process ends.
     */
    private void giveUp(FutureTask<?> work) {
        givenUp = true;
        for (int tries = 0; tries < MOST_RESETS && !work.isDone(); tries++) {
            Matcher matcher = searching;
            if (matcher != null) {
                matcher.reset("");
            }
            LockSupport.parkNanos(NANOS_BETWEEN_RESETS);
        }
    }

    private void watch(FutureTask<?> work, long timeout) {
        for (long left = timeout; left > 0 && !endsWithin(work, left); ) {
            left = timeout - (System.nanoTime() - lineStart);
        }
    }

    private static boolean endsWithin(FutureTask<?> work, long nanos) {
        try {
            work.get(nanos, NANOSECONDS);
            return true;
        } catch (TimeoutException e) {
            return false;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(e.getCause());
        }
    }
}
