package dev.regop.benchmarks.cliffs;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How one draw went.
 *
 * @param speed regop's, as a multiple of the JDK's
 * @param allocation regop's bytes less the JDK's, for one call
 */
public record Bout(Draw draw, double speed, long allocation) {
    /** Where the JDK reads more, the input is cut short. It may never finish. */
    private static final long MOST_READS = 6_000_000;

    /** A draw that is this fast already needs no more warming, which only helps regop. */
    private static final double SURELY_FAST = 0.65;

    private static final long[] WARMING_MILLIS = {0, 2, 20, 80, 300, 600};
    private static final long TURN_NANOS = 150_000;
    private static final int TURNS = 3;

    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    /**
     * Null if the JDK cannot run even the shortest input.
     *
     * @throws IllegalStateException if the answers differ
     */
    public static @Nullable Bout of(Draw wanted) {
        Api jdk = new Api.Jdk(wanted.regex());
        Draw draw = wanted;
        while (draw != null && !finishes(jdk, draw)) {
            draw = draw.shorter();
        }
        return draw == null ? null : fight(draw, jdk, new Api.Regop(draw.regex()));
    }

    private static boolean finishes(Api jdk, Draw draw) {
        long[] reads = {0};
        try {
            draw.call().on(jdk, inputs(draw, text -> new Rationed(text, reads)));
            return true;
        } catch (StackOverflowError | CancellationException tooMuch) {
            return false;
        }
    }

    private static List<CharSequence> inputs(Draw draw, Function<String, CharSequence> holder) {
        return (draw.call().takesLines() ? draw.text().lines() : Stream.of(draw.text()))
                .map(holder)
                .toList();
    }

    private static @Nullable Bout fight(Draw draw, Api jdk, Api regop) {
        List<CharSequence> inputs = inputs(draw, draw::hold);
        Call call = draw.call();
        try {
            long expected = call.on(jdk, inputs);
            long answer = call.on(regop, inputs);
            if (answer != expected) {
                throw new IllegalStateException("regop gives " + answer + " and the JDK " + expected + " for " + draw);
            }
            double speed = 0;
            for (int i = 0; i < WARMING_MILLIS.length && speed < SURELY_FAST; i++) {
                if (i > 0) {
                    time(call, regop, inputs, WARMING_MILLIS[i] * 1_000_000);
                }
                speed = speed(call, jdk, regop, inputs);
            }
            return new Bout(draw, speed, bytes(call, regop, inputs) - bytes(call, jdk, inputs));
        } catch (StackOverflowError onlyTheJdkRecurses) {
            return null;
        }
    }

    /** The best turn of each counts, since noise only adds time. Long calls get one turn. */
    private static double speed(Call call, Api jdk, Api regop, List<CharSequence> inputs) {
        double theirs = Double.MAX_VALUE;
        double ours = Double.MAX_VALUE;
        for (int turn = 0; turn < TURNS && (turn == 0 || ours < TURN_NANOS || ours > theirs); turn++) {
            theirs = Math.min(theirs, time(call, jdk, inputs, TURN_NANOS));
            ours = Math.min(ours, time(call, regop, inputs, TURN_NANOS));
        }
        return theirs / ours;
    }

    private static double time(Call call, Api api, List<CharSequence> inputs, long nanos) {
        long start = System.nanoTime();
        long calls = 0;
        long took = 0;
        for (long batch = 1; took < nanos; batch += batch / 4 + 1) {
            for (long i = 0; i < batch; i++) {
                call.on(api, inputs);
            }
            calls += batch;
            took = System.nanoTime() - start;
        }
        return (double) took / calls;
    }

    private static long bytes(Call call, Api api, List<CharSequence> inputs) {
        long before = THREADS.getCurrentThreadAllocatedBytes();
        call.on(api, inputs);
        return THREADS.getCurrentThreadAllocatedBytes() - before;
    }

    /** The simplest draw found that is still about as slow. */
    public Bout shrunk() {
        Bout smallest = this;
        for (boolean shrinks = true; shrinks; ) {
            Optional<Bout> smaller = smallest.draw.simpler().stream()
                    .map(Bout::of)
                    .filter(bout -> bout != null && bout.speed < Math.min(SURELY_FAST, 1.25 * speed))
                    .findFirst();
            shrinks = smaller.isPresent();
            smallest = smaller.orElse(smallest);
        }
        return smallest;
    }

    @SuppressWarnings("ArrayRecordComponent") // one count for all the lines of a draw
    private record Rationed(String text, long[] reads) implements CharSequence {
        @Override
        public char charAt(int index) {
            if (++reads[0] > MOST_READS) {
                throw new CancellationException();
            }
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int from, int to) {
            return text.substring(from, to);
        }

        @Override
        public String toString() {
            return text;
        }
    }
}
