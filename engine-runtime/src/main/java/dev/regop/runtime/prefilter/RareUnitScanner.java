package dev.regop.runtime.prefilter;

import dev.regop.ir.text.Input;
import dev.regop.ir.text.Printable;
import dev.regop.search.Scanner;
import java.lang.invoke.MethodHandles;
import org.jspecify.annotations.Nullable;

/**
 * Finds the needle's rarest unit with {@code String.indexOf(int)}, the fastest vector scan that HotSpot has. If the unit
 * turns out to be common in this text, the rest of the scan goes to another scanner.
 */
public final class RareUnitScanner implements Scanner {
    /** A false hit costs about as much as the other scanner needs for this many units. */
    private static final int UNITS_PER_MISS = 48;

    private static final int FREE_MISSES = 8;

    private static final @Nullable Target OWN = OwnClass.dataOf(MethodHandles.lookup(), Target.class);

    private final Target given;

    /** {@code index} is where in the needle the unit stands. */
    public record Target(char unit, int index, ShiftOr check, Scanner otherwise) {}

    public RareUnitScanner(Target target) {
        given = target;
    }

    @Override
    public Scanner specialised() {
        return OwnClass.of(
                this,
                new Target(
                        given.unit(),
                        given.index(),
                        given.check(),
                        given.otherwise().specialised()));
    }

    @Override
    public int find(CharSequence text, int from, int to) {
        Target target = OWN != null ? OWN : given;
        Input input = target.check().input();
        int index = target.index();
        int last = to - target.check().length();
        int start = from;
        if (input.suitsIndexOf(text, from, to)) {
            for (int misses = -FREE_MISSES; misses * UNITS_PER_MISS <= start - from; misses++) {
                int candidate = start > last ? NOT_FOUND : input.indexOf(text, target.unit(), start + index) - index;
                if (candidate < 0 || candidate > last) {
                    return NOT_FOUND;
                }
                if (target.check().admits(text, candidate)) {
                    return candidate;
                }
                start = candidate + 1;
            }
        }
        return target.otherwise().find(text, start, to);
    }

    @Override
    public String describe() {
        return "indexOf on '" + Printable.of(Character.toString(given.unit()), "") + "', or if that is common by "
                + given.otherwise().describe();
    }
}
