package dev.regop.runtime.prefilter;

import dev.regop.ir.text.ByteWindow;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * The way to the Vector API, which a user enables by {@code --add-modules jdk.incubator.vector}. Until C2 has compiled them, its
 * loops are hundreds of times slower than any other scan, and on some machines they stay so. So a short-lived thread runs
 * them, and no search does until they have measured fast.
 */
public final class VectorApi {
    /** The API is incubating, and may change in a later JDK. */
    private static final int NEWEST_KNOWN_JDK = 25;

    /** Compiling the API takes HotSpot a second, which would hold up the code of the pattern that has asked for it. */
    private static final long DELAY_NANOS = 1_500_000_000L;

    private static final int STARTS = 256;
    private static final int FAST_NANOS = 2 * STARTS;
    private static final int CALLS_PER_ROUND = 32;
    private static final long MOST_NANOS = 10_000_000_000L;

    /** HotSpot has noticed the loops by then, and only needs time. */
    private static final int BUSY_ROUNDS = 64;

    private static final long PAUSE_NANOS = 4_000_000;

    private static final @Nullable NibbleLoops LOOPS = load();
    private static final AtomicBoolean IS_WARMING = new AtomicBoolean();

    private static volatile boolean isFast;

    private VectorApi() {}

    private static @Nullable NibbleLoops load() {
        Module vectors = ModuleLayer.boot().findModule("jdk.incubator.vector").orElse(null);
        if (vectors == null || Runtime.version().feature() > NEWEST_KNOWN_JDK) {
            return null;
        }
        try {
            VectorApi.class.getModule().addReads(vectors);
            return Class.forName(VectorApi.class.getPackageName() + ".VectorNibbleLoops")
                    .asSubclass(NibbleLoops.class)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | LinkageError absent) {
            return null;
        }
    }

    public static boolean isPresent() {
        return LOOPS != null;
    }

    static NibbleLoops loops() {
        return Objects.requireNonNull(LOOPS);
    }

    static boolean isFast() {
        return isFast;
    }

    static void warmUp() {
        if (IS_WARMING.compareAndSet(false, true)) {
            try {
                Thread thread = new Thread(null, VectorApi::runUntilFast, "regop vectors", 0, false);
                thread.setDaemon(true);
                thread.setContextClassLoader(null);
                thread.start();
            } catch (RuntimeException | OutOfMemoryError refused) {
                // The other scanners go on.
            }
        }
    }

    private static void runUntilFast() {
        LockSupport.parkNanos(DELAY_NANOS);
        ByteWindow window = new ByteWindow(STARTS);
        long[] marks = new long[STARTS];
        NibbleLoops.Test[] tests = new NibbleLoops.Test[NibbleLoops.TESTS];
        Arrays.fill(tests, new NibbleLoops.Test(0, 0, new byte[NibbleLoops.VALUES]));
        long deadline = System.nanoTime() + MOST_NANOS;
        for (int round = 0; !isFast && System.nanoTime() - deadline < 0; round++) {
            long began = System.nanoTime();
            for (int call = 0; call < CALLS_PER_ROUND; call++) {
                // Every remainder is met, or the first one in a search would undo the compiled code.
                loops().narrow(window.chars, window.bytes, STARTS - Long.BYTES * call);
                loops().mark(tests, window.bytes, marks, STARTS - Long.BYTES * call);
            }
            isFast = System.nanoTime() - began < CALLS_PER_ROUND * FAST_NANOS;
            LockSupport.parkNanos(round < BUSY_ROUNDS ? 0 : PAUSE_NANOS);
        }
    }
}
