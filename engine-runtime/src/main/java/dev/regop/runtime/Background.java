package dev.regop.runtime;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The one daemon thread that makes plans while searches go on with the last. It starts with its first job and ends soon
 * after its last, so an idle process has no thread of regop's, and an application that is undeployed is not pinned.
 */
public final class Background {
    private static final long LINGER_NANOS = 100_000_000;

    private static final long NANOS_PER_CHECK = 500_000;

    private static final Object LOCK = new Object();
    private static final Queue<Runnable> JOBS = new ArrayDeque<>();
    private static @Nullable Thread worker;

    /** Those that wait, and the one that is running. */
    private static int unfinished;

    private Background() {}

    /** Has the job run soon, unless no thread can be started. */
    public static boolean submit(Runnable job) {
        synchronized (LOCK) {
            if (worker == null && !start()) {
                return false;
            }
            JOBS.add(job);
            if (unfinished++ == 0) {
                LOCK.notifyAll();
            }
            return true;
        }
    }

    /** Waits for a job, and calls {@code check} meanwhile, which may throw. A job that fails or cannot run is let pass. */
    static void runWatched(Runnable job, Runnable check) {
        FutureTask<Boolean> task = new FutureTask<>(job, true);
        for (boolean runs = submit(task); runs && !task.isDone(); LockSupport.parkNanos(NANOS_PER_CHECK)) {
            check.run();
        }
    }

    private static boolean start() {
        try {
            Thread thread = new Thread(null, new Worker(), "regop planner", 0, false);
            thread.setDaemon(true);
            thread.setContextClassLoader(null);
            thread.start();
            worker = thread;
            return true;
        } catch (RuntimeException | OutOfMemoryError | InternalError refused) {
            return false;
        }
    }

    /** For tests: waits until every job so far is done. */
    public static void awaitIdle() throws InterruptedException {
        synchronized (LOCK) {
            while (unfinished > 0 && worker != null) {
                LOCK.wait();
            }
        }
    }

    /** Null once the thread has been idle for long enough, and must end. */
    private static @Nullable Runnable nextJob() {
        synchronized (LOCK) {
            long deadline = System.nanoTime() + LINGER_NANOS;
            try {
                for (long left = LINGER_NANOS; JOBS.isEmpty() && left > 0; left = deadline - System.nanoTime()) {
                    TimeUnit.NANOSECONDS.timedWait(LOCK, left);
                }
            } catch (InterruptedException askedToEnd) {
                // It ends as soon as there is no job.
            }
            worker = JOBS.isEmpty() ? null : worker;
            return JOBS.poll();
        }
    }

    private static void finish(boolean goesOn) {
        synchronized (LOCK) {
            unfinished--;
            if (!goesOn) {
                worker = null; // The next job starts another, which takes up those that wait.
            }
            LOCK.notifyAll();
        }
    }

    private static final class Worker implements Runnable {
        @Override
        public void run() {
            for (Runnable job = nextJob(); job != null; job = nextJob()) {
                boolean returned = false;
                try {
                    job.run();
                    returned = true;
                } finally {
                    finish(returned);
                }
            }
        }
    }
}
