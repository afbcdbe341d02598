package dev.regop.cli.classes;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.analysis.Value;

/**
 * Every value that a variable or a place on the stack may have. Conditions are not followed, so two choices may hang on
 * the same one, as in {@code (c ? "(" : "") + (c ? ")" : "")}. To pair them freely would make up patterns that the
 * program never has, so text that depends on two choices is unknown.
 *
 * @param slots 2 for a long or a double, and otherwise 1
 * @param values none if they are not known
 * @param builtOnChoice whether these are texts that were made from one of several
 */
record Constants(int slots, Set<Object> values, boolean builtOnChoice) implements Value {
    static final Constants UNKNOWN = unknown(1);

    /** Also what ends the analysis of a loop that makes ever new values. */
    private static final int MOST_VALUES = 32;

    interface Operation {
        /** Null if the result is not known. */
        @Nullable
        Object apply(Object left, Object right);
    }

    static Constants unknown(int slots) {
        return new Constants(slots, Set.of(), false);
    }

    static Constants of(Object value) {
        return new Constants(1, Set.of(value), false);
    }

    @Override
    public int getSize() {
        return slots;
    }

    boolean isKnown() {
        return !values.isEmpty();
    }

    /** What there may be where two paths meet. */
    Constants or(Constants other) {
        if (!isKnown() || !other.isKnown()) {
            return unknown(Math.min(slots, other.slots));
        }
        Set<Object> both = new LinkedHashSet<>(values);
        both.addAll(other.values);
        boolean built = builtOnChoice || other.builtOnChoice;
        boolean isNewChoice = both.size() > Math.max(values.size(), other.values.size());
        return both.size() > MOST_VALUES || (built && isNewChoice) ? UNKNOWN : new Constants(1, both, built);
    }

    Constants combine(Constants other, Operation operation) {
        if (values.size() > 1 && other.values.size() > 1) {
            return UNKNOWN;
        }
        Set<Object> results = new LinkedHashSet<>();
        for (Object left : values) {
            for (Object right : other.values) {
                Object result = operation.apply(left, right);
                if (result == null) {
                    return UNKNOWN;
                }
                results.add(result);
            }
        }
        // Flags are often added one by one, each under a condition of its own.
        return new Constants(
                1, results, results.size() > 1 && !(results.iterator().next() instanceof Integer));
    }
}
