package dev.regop.cli.compare;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.time.Duration;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;

/**
 * Gives a timeout to an engine that has none. The engine runs on a thread of its own, which is given up if it stalls.
 * It then stops at the next char that it reads. One that loops without reading goes on until the process ends.
 */
final class Watchdog<T> {
    private final Queue<T> answers = new ConcurrentLinkedQueue<>();
    private volatile long lineStart = System.nanoTime();
    private volatile boolean givenUp;

    private Watchdog() {}

    /** The answers for the lines in turn, up to the first line that takes longer than {@code timeout}. */
    static <T> List<T> answers(Function<CharSequence, T> engine, List<String> lines, Duration timeout) {
        Watchdog<T> watchdog = new Watchdog<>();
        FutureTask<?> work = new FutureTask<>(() -> watchdog.answerAll(engine, lines), null);
        Thread worker = new Thread(work, "watched search");
        worker.setDaemon(true);
        worker.start();
        try {
            watchdog.watch(work, NANOSECONDS.convert(timeout));
            return List.copyOf(watchdog.answers);
        } finally {
            watchdog.givenUp = true;
        }
    }

    private void answerAll(Function<CharSequence, T> engine, List<String> lines) {
        for (int i = 0; i < lines.size() && !givenUp; i++) {
            lineStart = System.nanoTime();
            answers.add(engine.apply(new Watched(lines.get(i))));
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

    private final class Watched implements CharSequence {
        private final String line;

        Watched(String line) {
            this.line = line;
        }

        @Override
        public char charAt(int index) {
            if (givenUp) {
                throw new CancellationException();
            }
            return line.charAt(index);
        }

        @Override
        public int length() {
            return line.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return line.subSequence(start, end);
        }

        @Override
        public String toString() {
            return line;
        }
    }
}
