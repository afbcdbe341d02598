package dev.regop.runtime.prefilter;

import dev.regop.ir.text.Input;

/** Looks closer at a place that a quicker test has let pass. */
public interface Check {
    /** Whether a word may stand at {@code index}, where there must be room for one. */
    boolean admits(CharSequence text, int index);

    /** Of each word. */
    int length();

    Input input();

    /** Leaves it to the engine. */
    record None(int length, Input input) implements Check {
        @Override
        public boolean admits(CharSequence text, int index) {
            return true;
        }
    }
}
