package dev.regop.conformance.jdk.bugs;

import dev.regop.conformance.reference.Window;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The places from which a lookbehind tries its body, the nearest first. */
final class LookbehindStarts {
    private LookbehindStarts() {}

    static int[] of(Part.Behind behind, Window window, int pos, Predicate<JdkBug> bugs) {
        int shortest = Shapes.shortest(behind.body());
        int longest = Shapes.longest(behind.body(), bugs);
        // With a negative length, this subtraction can overflow in its turn and put things right.
        int farthestByUnits = Math.max(window.from(), pos - longest);
        if (!behind.beforeSurrogate() && bugs.test(JdkBug.LOOKBEHIND_BY_UNITS)) {
            return down(pos - shortest, farthestByUnits).toArray();
        }
        Window whole = new Window(window.input(), 0, window.input().text().length());
        boolean readsAcross = behind.beforeSurrogate() && bugs.test(JdkBug.REGION_CUTS_PAIR);
        Window seen = new Window(window.input(), readsAcross ? 0 : window.from(), pos);
        int farthest = Math.max(window.from(), back(seen, pos, longest));
        if (longest < 0) {
            // A negative length is measured on the text ahead.
            int ahead = forward(whole, pos, -longest) - pos;
            farthest = behind.beforeSurrogate() ? Math.max(window.from(), pos - ahead) : farthestByUnits;
        }
        int last = farthest;
        if (behind.beforeSurrogate() && bugs.test(JdkBug.END_IN_LOOKBEHIND)) {
            return IntStream.iterate(
                            back(seen, pos, shortest), at -> at >= last, at -> at > last ? seen.before(at) : -1)
                    .toArray();
        }
        int reach = window.splitsPair(pos) ? 0 : Shapes.mostUnits(behind.body());
        return down(pos - Shapes.fewestUnits(behind.body()), Math.max(pos - reach, last))
                .filter(at -> at == pos || !window.splitsPair(at))
                .toArray();
    }

    private static IntStream down(int first, int last) {
        return IntStream.iterate(first, at -> at >= last, at -> at - 1);
    }

    private static int back(Window window, int pos, int codePoints) {
        int at = pos;
        for (int i = 0; i < codePoints && at > window.from(); i++) {
            at = window.before(at);
        }
        return at;
    }

    private static int forward(Window window, int pos, int codePoints) {
        int at = pos;
        for (int i = 0; i < codePoints && at < window.to(); i++) {
            at = window.after(at);
        }
        return at;
    }
}
