package dev.regop;

import dev.regop.runtime.plan.Options;
import dev.regop.search.scratch.SearchLimits;
import java.time.Duration;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The options that system properties give to every pattern of the process. */
final class Defaults {
    private static final Options BUILT_IN = new Options(
            Options.Promotion.WHEN_HOT,
            new SearchLimits(SearchLimits.NONE, SearchLimits.NONE, false, new MatchLimitException.Factory()),
            Set.of());

    // Not set by a class initialiser, where a bad property would become a NoClassDefFoundError for ever after.
    // Options is immutable, so threads may race to set this.
    private static @Nullable Options ofProcess;

    private Defaults() {}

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
        Pattern.Builder choices = Pattern.builder("");
        for (Property property : Property.values()) {
            String value = properties != null ? properties.getProperty(property.key) : systemProperty(property.key);
            if (value != null) {
                try {
                    apply(property, value.strip(), choices);
                } catch (IllegalArgumentException e) {
                    throw new IllegalArgumentException(
                            "The system property " + property.key + " must be " + property.expected + ", not \"" + value
                                    + "\"",
                            e);
                }
            }
        }
        return choices.settings().over(BUILT_IN);
    }

    private static Pattern.Builder apply(Property property, String value, Pattern.Builder choices) {
        return switch (property) {
            case TIER -> choices.tier(Tier.valueOf(value.toUpperCase(Locale.ROOT)));
            case TIMEOUT -> choices.timeout(Duration.ofMillis(Long.parseLong(value)));
            case STEP_LIMIT -> choices.stepLimit(Long.parseLong(value));
            case INTERRUPTIBLE -> choices.interruptible(parseBoolean(value));
        };
    }

    /** Unlike {@link Boolean#parseBoolean}, does not take a misspelt "true" for false. */
    static boolean parseBoolean(String value) {
        if (!value.equalsIgnoreCase("true") && !value.equalsIgnoreCase("false")) {
            throw new IllegalArgumentException("\"" + value + "\" is neither true nor false");
        }
        return value.equalsIgnoreCase("true");
    }

    private enum Property {
        TIER("regop.tier", "auto, interpreted or compiled"),
        TIMEOUT("regop.timeout", "a positive whole number of milliseconds"),
        STEP_LIMIT("regop.stepLimit", "a positive whole number"),
        INTERRUPTIBLE("regop.interruptible", "true or false");

        final String key;
        final String expected;

        Property(String key, String expected) {
            this.key = key;
            this.expected = expected;
        }
    }
}
