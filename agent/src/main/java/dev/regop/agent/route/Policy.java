package dev.regop.agent.route;

import dev.regop.agent.jdk.RegopHooks;
import dev.regop.agent.options.AgentOptions;
import dev.regop.agent.report.Console;
import dev.regop.agent.report.Ledger;
import org.jspecify.annotations.Nullable;

/** What all routes share. */
final class Policy {
    /** Loading regop costs about what the JDK's engine spends on so many reads. A small program never pays it. */
    private static final long ENTRANCE_FEE = 1 << 20;

    final AgentOptions options;
    final @Nullable Ledger ledger;

    /** Threads race on this, which only puts off the moment. */
    private long paid;

    Policy(AgentOptions options, @Nullable Ledger ledger) {
        this.options = options;
        this.ledger = ledger;
    }

    /** Takes the heat of a pattern, and tells whether regop has been paid for. */
    boolean pay(long heat) {
        paid = Math.min(ENTRANCE_FEE, paid + heat);
        return paid == ENTRANCE_FEE;
    }

    /** A message might quote the input, so the line names the place instead. */
    void switchOff(String regex, Throwable failure) {
        RegopHooks.switchOff(true);
        StackTraceElement[] trace = failure.getStackTrace();
        String what = failure instanceof LinkageError
                ? failure.toString()
                : failure.getClass().getName();
        Console.sayOff(what + (trace.length > 0 ? " at " + trace[0] : "") + ", for " + Console.shown(regex), ledger);
    }
}
