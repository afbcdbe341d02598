package dev.regop.benchmarks.engines;

import dev.regop.Pattern;
import dev.regop.Tier;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An engine to measure. The first is the one that the others are held against. */
public enum Contender {
    JDK,
    REGOP,
    REGOP_INTERPRETED,
    REGOP_COMPILED,
    RE2J,
    JONI,
    SAFERE;

    private static final @Nullable Constructor<? extends Regex> SAFERE_ADAPTER = findSafeRe();

    /** Those that this build has and this JDK can run. */
    public static List<Contender> available() {
        return Arrays.stream(values())
                .filter(contender -> contender != SAFERE || SAFERE_ADAPTER != null)
                .toList();
    }

    /** Loads what stands between a benchmark and the JDK or regop, but nothing of either, so that it is not timed. */
    public static void loadAdapters() {
        for (Class<?> adapter : List.of(Contender.class, JdkRegex.class, RegopRegex.class)) {
            Class<?>[] unused = adapter.getNestMembers();
        }
    }

    public Regex compile(String regex) {
        return switch (this) {
            case JDK -> new JdkRegex(regex);
            case REGOP -> new RegopRegex(Pattern.compile(regex));
            case REGOP_INTERPRETED ->
                new RegopRegex(Pattern.builder(regex).tier(Tier.INTERPRETED).compile());
            case REGOP_COMPILED ->
                new RegopRegex(Pattern.builder(regex).tier(Tier.COMPILED).compile());
            case RE2J -> new Re2jRegex(regex);
            case JONI -> new JoniRegex(regex);
            case SAFERE -> compileWithSafeRe(regex);
        };
    }

    private static Regex compileWithSafeRe(String regex) {
        if (SAFERE_ADAPTER == null) {
            throw new IllegalStateException("SafeRE needs the benchmarks to be built and run on JDK 21 or later");
        }
        try {
            return SAFERE_ADAPTER.newInstance(regex);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException("SafeRE cannot compile " + regex, e);
        }
    }

    private static @Nullable Constructor<? extends Regex> findSafeRe() {
        if (Runtime.version().feature() < 21) {
            return null;
        }
        try {
            return Class.forName(Contender.class.getPackageName() + ".SafeReRegex")
                    .asSubclass(Regex.class)
                    .getDeclaredConstructor(String.class);
        } catch (ReflectiveOperationException builtOnAnOlderJdk) {
            return null;
        }
    }
}
