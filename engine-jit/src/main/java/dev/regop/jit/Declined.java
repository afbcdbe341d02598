package dev.regop.jit;

/** Code cannot be generated for a pattern. The message says why. */
public final class Declined extends Exception {
    private static final long serialVersionUID = 1L;

    Declined(String reason) {
        super(reason, null, false, false);
    }
}
