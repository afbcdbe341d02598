package dev.regop.runtime;

import dev.regop.ir.text.Printable;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.ServiceConfigurationError;
import java.util.concurrent.atomic.AtomicInteger;
import jdk.jfr.FlightRecorder;
import org.jspecify.annotations.Nullable;

/**
 * Tells operators what happens to a pattern, as a Flight Recorder event and as a line for the logger {@code dev.regop}.
 * Nothing here is given the input. A search that goes well never comes here.
 */
public final class Events {
    private static final int LONGEST_PATTERN_SHOWN = 200;

    /** Lines that may wait for the logger. A flood of hand-overs in that moment loses the rest. */
    private static final int MOST_WAITING = 64;

    private static final AtomicInteger WAITING = new AtomicInteger();

    private static volatile @Nullable Logger logger;

    /** Flight Recorder's module may be absent, or forbidden. */
    private static volatile boolean mayRecord = true;

    private static volatile boolean mayLog = true;

    private Events() {}

    /** Under the JDK's own API, a search can come before the application has set up its logging, or from inside it. */
    public static void keepFromLogger() {
        mayLog = false;
    }

    /** Finding the logger can start a whole logging framework, which a search should not wait for. */
    public static void report(Incident kind, String regex, String detail, boolean mayUseBackground) {
        record(kind, regex, detail);
        if (!mayLog) {
            return;
        }
        if (logger != null || !mayUseBackground) {
            log(kind, regex, detail);
        } else if (WAITING.getAndIncrement() < MOST_WAITING && !Background.submit(new Line(kind, regex, detail))) {
            log(kind, regex, detail);
        }
    }

    private record Line(Incident kind, String regex, String detail) implements Runnable {
        @Override
        public void run() {
            log(kind, regex, detail);
        }
    }

    private static void record(Incident kind, String regex, String detail) {
        try {
            if (mayRecord && FlightRecorder.isInitialized()) {
                Recorded.commit(kind, shown(regex), detail);
            }
        } catch (LinkageError | SecurityException absent) {
            mayRecord = false;
        }
    }

    private static void log(Incident kind, String regex, String detail) {
        try {
            Logger found = logger != null ? logger : System.getLogger("dev.regop");
            logger = found;
            if (found.isLoggable(Level.DEBUG)) {
                found.log(Level.DEBUG, kind.label + " for /" + Printable.of(shown(regex), "") + "/: " + detail);
            }
        } catch (RuntimeException | LinkageError | ServiceConfigurationError broken) {
            // The application's logging must not fail a search.
        }
    }

    private static String shown(String regex) {
        return regex.length() <= LONGEST_PATTERN_SHOWN ? regex : regex.substring(0, LONGEST_PATTERN_SHOWN) + "...";
    }
}
