package dev.regop.agent.route;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Recognises a search by another agent's transformer. There regop might need the very class that is being loaded, and the JVM
 * would remember that failure for good.
 */
final class Transformers {
    static final String REASON = "another agent searches with it while classes are loaded";

    private static final @Nullable BooleanSupplier LOADER =
            Transformers.class.getClassLoader() instanceof BooleanSupplier loader ? loader : null;

    static {
        areOnStack(); // The JDK's first stack trace loads classes, and a transformer must not be able to interrupt
        // that.
    }

    private Transformers() {}

    /** Whether this thread is loading one of the agent's own classes. It is cheap enough for every search. */
    static boolean areAtOwnClass() {
        return LOADER != null && LOADER.getAsBoolean();
    }

    static boolean areOnStack() {
        for (StackTraceElement frame : new Throwable().getStackTrace()) {
            if (frame.getClassName().equals("sun.instrument.TransformerManager")) {
                return true;
            }
        }
        return false;
    }
}
