package dev.regop.runtime;

/**
 * Guesses how long HotSpot still has to work on the classes that were generated lately. No JVM tells that, so each class
 * is charged its estimate, and time pays the debt off. The compilers have the application's code to see to as well.
 */
final class CompilerBacklog {
    /** Generated code should get one part in this many of the compilers' time. */
    private static final int SHARE = 4;

    private static long clearAtNanos = System.nanoTime();

    private CompilerBacklog() {}

    static synchronized void charge(long micros) {
        long now = System.nanoTime();
        clearAtNanos = now + Math.max(0, clearAtNanos - now) + 1000 * SHARE * micros;
    }

    static synchronized double millis() {
        return Math.max(0, clearAtNanos - System.nanoTime()) / 1e6 / SHARE;
    }
}
