package dev.regop.agent.route;

import dev.regop.agent.report.Account;
import dev.regop.agent.report.Count;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * Where one pattern stands: cold, on regop, or on the JDK's engine for good. It keeps the pattern's account true.
 *
 * <p>Threads race on the fields. Each value that one may see leads to a right answer.
 */
final class Standing {
    private static final int HOT = 1 << 13;
    private static final int HEAT_PER_SEARCH = 16;

    /** Frames that must fit on the stack. An overflow while a class is initialised would break that class for good. */
    private static final int HEADROOM = 600;

    final @Nullable Account account;

    /** Null while the pattern is cold, or if regop refuses it. */
    @Nullable
    Counterpart regop;

    /** The same, while it runs the ordinary searches. */
    @Nullable
    Counterpart lead;

    /** Whether the JDK's engine runs with no guard. */
    boolean isLeftAlone;

    @Nullable
    Probation probation;

    @Nullable
    Verifier verifier;

    private final String regex;
    private final int flags;
    private final Policy policy;
    private int heat;

    /** Why there is no lead, and never will be; or null. */
    private @Nullable String verdict;

    Standing(String regex, int flags, Policy policy) {
        this.regex = regex;
        this.flags = flags;
        this.policy = policy;
        account = policy.ledger == null ? null : policy.ledger.accountOf(regex, flags);
        if (policy.options.excludes(regex)) {
            leaveAlone("it is excluded");
        }
    }

    boolean isFor(String otherRegex, int otherFlags) {
        return flags == otherFlags && regex.equals(otherRegex);
    }

    /** Whether the options want regop to have the pattern before it is hot. */
    boolean isDue() {
        return regop == null && verdict == null && (policy.options.isEager() || policy.options.verifies());
    }

    /** What answers {@link WholeCalls}, or under {@code verify} is held to the JDK in them. */
    @Nullable
    Counterpart forWholeCalls() {
        Counterpart made = regop;
        return made == null || isReentered() ? null : verifier != null && made.whyNever == null ? made : lead;
    }

    /** Takes note of a search on the JDK's engine. */
    void warm(CharSequence text, long reads) {
        if (regop == null && verdict == null && text instanceof String) {
            long sum = heat + reads + HEAT_PER_SEARCH;
            heat = sum < HOT ? (int) sum : 0;
            if (sum >= HOT && policy.pay(sum)) {
                judge();
            }
        }
    }

    /** Has regop compile the pattern, and tells whether that has settled anything. */
    boolean judge() {
        try {
            descend(HEADROOM);
            if (Transformers.areOnStack()) {
                stayOnJdk(Transformers.REASON);
                return false;
            }
            Counterpart made = new Counterpart(regex, flags, policy.options.timeoutMillis());
            Texts.isLatin1(""); // If this JDK's strings are unknown, it shows here.
            regop = made;
            if (made.whyNever != null || policy.options.verifies()) {
                verifier = policy.options.verifies() ? new Verifier(regex, made) : null;
                stayOnJdk(made.whyNever != null ? made.whyNever : "verify is on");
            } else if (verdict == null) {
                probation = policy.options.isEager() ? null : new Probation();
                lead = made;
            }
            return true;
        } catch (PatternSyntaxException refusal) {
            leaveAlone("regop refuses it: " + refusal.getDescription());
            return true;
        } catch (RuntimeException | Error failure) {
            noteFailure(failure);
            return false;
        }
    }

    /** Whether a transformer searches in the midst of regop's own work, as it can once a pattern has got hot elsewhere. */
    boolean isReentered() {
        if (!Transformers.areAtOwnClass()) {
            return false;
        }
        stayOnJdk(Transformers.REASON);
        return true;
    }

    private static int descend(int frames) {
        return frames == 0 ? 0 : 1 + descend(frames - 1);
    }

    void noteDuel(Probation watch, long regopNanos, long jdkNanos) {
        if (watch.noteDuel(regopNanos, jdkNanos)) {
            stayOnJdk("it is slower on regop");
        }
        probation = watch.isOver() ? null : watch;
    }

    void noteReplay() {
        if (!policy.options.isEager()) {
            Probation watch = probation != null ? probation : new Probation();
            probation = watch;
            if (watch.noteReplay()) {
                stayOnJdk("the program often asks for hitEnd(), changes the pattern or goes on after a failed search");
            }
        }
    }

    /** A lack of stack, memory or time concerns one search. Anything else, outside a transformer, is the agent's fault. */
    void noteFailure(Throwable failure) {
        if (failure instanceof Counterpart.Stopped
                || failure instanceof StackOverflowError
                || failure instanceof OutOfMemoryError) {
            return;
        }
        if (regop != null && Transformers.areOnStack()) {
            stayOnJdk(Transformers.REASON);
        } else {
            policy.switchOff(regex, failure);
        }
    }

    /** For a search that begins now. */
    long deadline() {
        Counterpart counterpart = regop;
        return counterpart == null || !counterpart.mayRunAway || policy.options.timeoutMillis() == 0
                ? MeteredText.NO_DEADLINE
                : (System.nanoTime() + policy.options.timeoutMillis() * 1_000_000) | 1;
    }

    RuntimeException timeout() {
        count(Count.TIMEOUTS);
        return new SearchTimeoutException(regex, policy.options.timeoutMillis());
    }

    private void leaveAlone(String reason) {
        isLeftAlone = true;
        stayOnJdk(reason);
    }

    private void stayOnJdk(String reason) {
        lead = null;
        verdict = reason;
        if (account != null) {
            account.setVerdict(reason);
        }
    }

    void explain(@Nullable String whyOnJdk) {
        if (account != null) {
            account.explain(whyOnJdk);
        }
    }

    void count(Count count) {
        if (account != null) {
            account.add(count, 1);
        }
    }
}
