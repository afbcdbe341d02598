package dev.regop.conformance.model;

import java.util.Arrays;

/** Reports an exception that a case should not have met. */
public final class Crashes {
    private static final int FRAMES = 4;

    private Crashes() {}

    public static String describe(Throwable thrown) {
        return thrown + " at "
                + Arrays.stream(thrown.getStackTrace()).limit(FRAMES).toList();
    }
}
