package dev.regop.conformance.safety;

import dev.regop.Internals;
import dev.regop.Matcher;
import dev.regop.Pattern;
import dev.regop.conformance.model.CountingText;
import dev.regop.conformance.model.Groups;
import dev.regop.ir.Mode;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;

/** Tells linear work from worse by counting, never by timing. */
public final class Growth {
    private static final int FIRST_LENGTH = 2_000;
    private static final int FACTOR = 4;

    /** Linear work grows by {@link #FACTOR} and quadratic work by its square. */
    private static final int TOLERATED = 7;

    /** The verdict is never a pass before this length, since work can turn quadratic late. */
    private static final int JUDGED_LENGTH = 128_000;

    /** A hand-over or a long count can cause a jump at any length, so one more step may show that it was only that. */
    private static final int LAST_LENGTH = FACTOR * JUDGED_LENGTH;

    /** After a jump to this much work, the next step would take minutes. */
    private static final long HOPELESS = 100_000_000;

    private Growth() {}

    /** How the work of a search, or a loop of them, grows too fast, if it does: as the engine counts it, or as the text sees it. */
    public static Optional<String> excess(Pattern pattern, Mode mode, IntFunction<String> textOfLength) {
        return excess("steps", textOfLength, text -> steps(pattern, mode, text))
                .or(() -> excess("calls of charAt", textOfLength, text -> reads(pattern, mode, text)));
    }

    /** For {@code find}, the first search with its groups and then a loop over all matches. */
    private static long steps(Pattern pattern, Mode mode, String text) {
        long first = Internals.engine(pattern).countSteps(mode, text);
        return mode == Mode.FIND
                ? first + Internals.countLoop(pattern.matcher(text)).steps()
                : first;
    }

    /** Both counts together on one short text, on which quadratic work already stands out. */
    static long sample(Pattern pattern, Mode mode, IntFunction<String> textOfLength) {
        String text = textOfLength.apply(FACTOR * FIRST_LENGTH);
        return steps(pattern, mode, text) + reads(pattern, mode, text);
    }

    static Optional<String> excess(String unit, IntFunction<String> textOfLength, ToLongFunction<String> work) {
        StringBuilder seen = new StringBuilder(unit + " by length:");
        long before = 0;
        for (int length = FIRST_LENGTH; length <= LAST_LENGTH; length *= FACTOR) {
            String text = textOfLength.apply(length);
            long now = work.applyAsLong(text);
            seen.append(' ').append(text.length()).append(" -> ").append(now);
            boolean jumped = now > TOLERATED * before + text.length();
            if (!jumped && length >= JUDGED_LENGTH) {
                return Optional.empty();
            } else if (jumped && now > HOPELESS && length > FACTOR * FIRST_LENGTH) {
                break;
            }
            before = now;
        }
        return Optional.of(seen.toString());
    }

    private static long reads(Pattern pattern, Mode mode, String text) {
        CountingText counting = new CountingText(text);
        search(pattern, mode, counting);
        return counting.reads();
    }

    /** The groups of the first match, if any. They are read, since an engine may put off finding them until then. */
    static Optional<Groups> search(Pattern pattern, Mode mode, CharSequence text) {
        Matcher matcher = pattern.matcher(text);
        boolean found =
                switch (mode) {
                    case FIND -> matcher.find();
                    case LOOKING_AT -> matcher.lookingAt();
                    case MATCHES -> matcher.matches();
                };
        return found ? Optional.of(Groups.of(matcher)) : Optional.empty();
    }
}
