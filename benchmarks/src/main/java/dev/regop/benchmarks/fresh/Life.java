package dev.regop.benchmarks.fresh;

import dev.regop.benchmarks.Workload;
import dev.regop.benchmarks.engines.Contender;
import dev.regop.benchmarks.engines.Input;
import dev.regop.benchmarks.engines.Regex;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Times one pattern's life, from {@code compile} on. A JVM times only one, so no cache can have seen the pattern.
 *
 * <p>The arguments are the engine, the workload, the number of uses, the {@link Jvm}, and a folder that has the {@link
 * Texts} of each workload under its name. For each of the {@link #milestones} it prints the nanoseconds so far, a space, and
 * the sum of the answers so far.
 */
public final class Life {
    private static final int BRIEF_LIVES = 50;
    private static final int BRIEF_USES = 20;

    /** Lets HotSpot finish compiling what the earlier lives made hot. */
    private static final int SETTLING_MILLIS = 200;

    /** The state of the JVM when the life begins. */
    public enum Jvm {
        /** Nothing of the engine has been loaded. */
        NEW,
        /** The engine has run the patterns of the other workloads. */
        RUNNING
    }

    /** A life that warms the JVM. */
    record Earlier(Workload workload, String regex, int uses) {}

    private Life() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        Contender engine = Contender.valueOf(args[0]);
        Workload workload = Workload.valueOf(args[1]);
        int uses = Integer.parseInt(args[2]);
        Path folder = Path.of(args[4]);
        Input[] inputs = read(folder, workload);
        loadHarness();
        if (Jvm.valueOf(args[3]) == Jvm.RUNNING) {
            warm(engine, earlierLives(workload, uses), folder);
        }
        live(engine, workload, inputs, milestones(uses));
    }

    /** 1, 2, 5, 10, 20, 50 and so on, up to {@code uses}. */
    public static int[] milestones(int uses) {
        int[] all = new int[3 * 10];
        int count = 0;
        for (long power = 1; power <= uses; power *= 10) {
            for (int digit : new int[] {1, 2, 5}) {
                if (digit * power <= uses) {
                    all[count++] = (int) (digit * power);
                }
            }
        }
        return Arrays.copyOf(all, count);
    }

    /** Every other workload has one long life, and many brief ones as a pattern that is new each time. */
    static List<Earlier> earlierLives(Workload timed, int uses) {
        List<Earlier> lives = new ArrayList<>();
        for (Workload other : Workload.shortMatches()) {
            if (other != timed) {
                for (int i = 0; i < BRIEF_LIVES; i++) {
                    lives.add(new Earlier(other, other.regex + "(?:#" + i + ")?", BRIEF_USES));
                }
                lives.add(new Earlier(other, other.regex, uses / 5));
            }
        }
        return lives;
    }

    private static void warm(Contender engine, List<Earlier> lives, Path folder)
            throws IOException, InterruptedException {
        Map<Workload, Input[]> inputs = new EnumMap<>(Workload.class);
        for (Workload workload : Workload.shortMatches()) {
            inputs.put(workload, read(folder, workload));
        }
        for (Earlier life : lives) {
            life.workload.run(
                    engine.compile(life.regex), Objects.requireNonNull(inputs.get(life.workload)), 0, life.uses);
        }
        Thread.sleep(SETTLING_MILLIS);
    }

    private static Input[] read(Path folder, Workload workload) throws IOException {
        return Input.of(Texts.read(folder.resolve(workload.name())));
    }

    private static void live(Contender engine, Workload workload, Input[] inputs, int[] milestones) {
        long[] nanos = new long[milestones.length];
        long[] sums = new long[milestones.length];
        long sum = 0;
        long start = System.nanoTime();
        Regex regex = engine.compile(workload.regex);
        for (int i = 0; i < milestones.length; i++) {
            sum += workload.run(regex, inputs, i == 0 ? 0 : milestones[i - 1], milestones[i]);
            nanos[i] = System.nanoTime() - start;
            sums[i] = sum;
        }
        for (int i = 0; i < milestones.length; i++) {
            System.out.println(nanos[i] + " " + sums[i]);
        }
    }

    /** Loading the benchmark's own classes would add the same time to both engines, and draw their ratio towards 1. */
    private static void loadHarness() {
        Contender.loadAdapters();
        Class<?>[] unused = Workload.class.getNestMembers();
    }
}
