package dev.regop.agent.report;

/** What is counted for each pattern. */
public enum Count {
    COMPILES("compiles"),
    USES("uses"),
    USES_ON_REGOP("usesOnRegop"),
    NANOS("nanos"),
    STALLS("stalls"),
    OVERFLOWS("overflows"),
    TIMEOUTS("timeouts"),
    VERIFIED("verified"),
    DIFFERENCES("differences"),
    /** Differences in searches that the agent leaves to the JDK's engine in any case. */
    KNOWN_DIFFERENCES("knownDifferences");

    final String key;

    Count(String key) {
        this.key = key;
    }
}
