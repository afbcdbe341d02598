package dev.regop;

import dev.regop.runtime.plan.Options;
import dev.regop.search.scratch.MemoryBudget;
import dev.regop.search.scratch.SearchLimits;
import java.time.Duration;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The options that system properties give to every pattern of the process. */
final class Defaults implements BiFunction<SearchLimits.Cause, String, RuntimeException> {
    private static final Options BUILT_IN = new Options(
            Options.Promotion.WHEN_HOT,
            new SearchLimits(SearchLimits.NONE, SearchLimits.NONE, false, new Defaults()),
            Set.of(),
            true);

    // Not set by a class initialiser, where a bad property would become a NoClassDefFoundError for ever after.
    // Options is immutable, so threads may race to set this.
    private static @Nullable Options ofProcess;

    private Defaults() {}

    /** Makes what a stopped search throws. A lambda or one more class would slow the first search. */
    @Override
    public RuntimeException apply(SearchLimits.Cause cause, String message) {
        return MatchLimitException.of(cause, message);
    }

    /** The defaults of this process, which are read until they have once been valid. */
    static Options ofProcess() {
        Options options = ofProcess;
        if (options == null) {
            options = read(null);
            ofProcess = options;
        }
        return options;
    }

    /** A security manager may hide some or all of them, and those count as not set. */
    private static @Nullable String systemProperty(String key) {
        try {
            return System.getProperty(key);
        } catch (SecurityException hidden) {
            return null;
        }
    }

    /** Reads the given properties, or else the system's. */
    static Options read(@Nullable Properties properties) {
        Options options = BUILT_IN;
        options = choose(options, properties, "regop.tier", "auto, interpreted or compiled");
        options = choose(options, properties, "regop.timeout", "a positive whole number of milliseconds");
        options = choose(options, properties, "regop.stepLimit", "a positive whole number");
        options = choose(options, properties, "regop.interruptible", "true or false");
        options = choose(
                options, properties, "regop.memory", "a positive number of bytes, such as 65536, 512k, 64m or 1g");
        return choose(options, properties, "regop.background", "true or false");
    }

    /** Most properties are named after the builder's option, and spelled as in the serial form. */
    private static Options choose(Options options, @Nullable Properties properties, String key, String expected) {
        String value = properties != null ? properties.getProperty(key) : systemProperty(key);
        if (value == null) {
            return options;
        }
        Pattern.Builder choices = Pattern.builder("");
        try {
            switch (key) {
                case "regop.tier" -> choices.choose("tier", value.strip().toUpperCase(Locale.ROOT));
                case "regop.timeout" -> choices.timeout(Duration.ofMillis(Long.parseLong(value.strip())));
                case "regop.background" -> {
                    boolean usesBackground = Pattern.Builder.parseBoolean(value.strip());
                    return new Options(options.promotion(), options.limits(), options.disabled(), usesBackground);
                }
                case "regop.memory" -> MemoryBudget.setLimit(parseBytes(value.strip()));
                default -> choices.choose(key.substring("regop.".length()), value.strip());
            }
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "The system property " + key + " must be " + expected + ", not \"" + value + "\"", e);
        }
        return choices.settings().over(options);
    }

    private static long parseBytes(String value) {
        int unit = value.isEmpty() ? -1 : "kmg".indexOf(Character.toLowerCase(value.charAt(value.length() - 1)));
        long count = Long.parseLong(unit < 0 ? value : value.substring(0, value.length() - 1));
        int shift = 10 * (unit + 1);
        if (count <= 0 || count > Long.MAX_VALUE >> shift) {
            throw new IllegalArgumentException("out of range");
        }
        return count << shift;
    }
}
