package dev.regop.agent.route;

import dev.regop.agent.jdk.Matcher;
import dev.regop.agent.jdk.RegopEntry;
import dev.regop.agent.jdk.RegopFields;
import dev.regop.agent.jdk.RegopRoute;
import dev.regop.agent.report.Account;
import dev.regop.agent.report.Count;
import dev.regop.ir.text.Input;
import java.util.Objects;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the engine for each search of one pattern.
 *
 * <p>A cold pattern stays on the JDK's engine, which reads through a {@link MeteredText}. Those reads are its heat. Once
 * it is hot, it is given a {@link Counterpart}, which runs every search whose answer is sure to be the JDK's. A search that
 * overflows the stack or stalls on the JDK's engine is rescued: it starts again on regop, whatever its shape.
 *
 * <p>Threads race on the fields. Each value that one may see leads to a right answer.
 */
final class Route extends RegopRoute {
    private static final int HOT = 1 << 13;
    private static final int HEAT_PER_SEARCH = 16;

    /** The reads that the JDK's engine is allowed before a search counts as a stall. */
    private static final int LEAST_READS = 1 << 15;

    private static final int READS_PER_CHAR = 64;

    /** The same where a rescue might change the answer. */
    private static final int PATIENT_LEAST_READS = 1 << 22;

    private static final int PATIENT_READS_PER_CHAR = 256;

    /** A search that reads more than this, beyond the allowance for what it passes, is charged to its loop. */
    private static final int FREE_READS = 1 << 10;

    /** Frames that must fit on the stack. An overflow while a class is initialised would break that class for good. */
    private static final int HEADROOM = 1000;

    private static final String COLD = "it is not hot";

    private final String regex;
    private final int flags;
    private final Policy policy;
    private final @Nullable Account account;

    private int heat;

    /** Null while the pattern is cold, or if regop refuses it. */
    private @Nullable Counterpart regop;

    /** The same, while it runs the ordinary searches. */
    private @Nullable Counterpart lead;

    /** Why it does not, and never will; or null. */
    private @Nullable String verdict;

    /** Whether the JDK's engine runs with no guard. */
    private boolean isLeftAlone;

    private @Nullable Probation probation;
    private @Nullable Verifier verifier;

    Route(String regex, int flags, Policy policy) {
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

    @Override
    public boolean search(RegopEntry entry, Matcher matcher, int start, CharSequence text) {
        if (account == null) {
            return choose(entry, matcher, start, text);
        }
        long began = System.nanoTime();
        try {
            return choose(entry, matcher, start, text);
        } finally {
            account.add(Count.NANOS, System.nanoTime() - began);
            account.add(Count.USES, 1);
        }
    }

    private boolean choose(RegopEntry entry, Matcher matcher, int start, CharSequence text) {
        Counterpart leading = lead;
        if (leading != null && text instanceof String) {
            return onLead(leading, Search.begin(entry, matcher, start, text), matcher);
        } else if (regop == null
                && verdict == null
                && (policy.options.isEager() || policy.options.verifies())
                && judge()) {
            return choose(entry, matcher, start, text);
        } else if (isLeftAlone) {
            return entry.onJdk(matcher, start, text);
        }
        explain(text instanceof String ? COLD : Counterpart.NO_STRING);
        return entry.notes(matcher) != null || verifier != null
                ? onJdk(Search.begin(entry, matcher, start, text), matcher, deadline())
                : onJdkWithoutNotes(entry, matcher, start, text);
    }

    private boolean onLead(Counterpart leading, Search search, Matcher matcher) {
        String whyNot = leading.whyNot(search);
        if (account != null) {
            explain(whyNot);
        }
        if (whyNot != null) {
            return onJdk(search, matcher, deadline());
        }
        Probation watch = probation;
        return watch != null && watch.noteUse()
                ? duel(watch, leading, search, matcher)
                : onRegop(leading, search, matcher, deadline());
    }

    private boolean onRegop(Counterpart counterpart, Search search, Matcher matcher, long deadline) {
        int[] groups = RegopFields.groups(matcher);
        boolean found;
        try {
            found = counterpart.search(search, groups, deadline);
        } catch (RuntimeException | Error failure) {
            return recover(failure, search, matcher);
        }
        if (found) {
            RegopFields.setMatch(matcher, groups[0], groups[1]);
        }
        search.end(matcher, found);
        search.putOff(matcher, found);
        count(Count.USES_ON_REGOP);
        return found;
    }

    /** Gives what the program would have got without the agent, unless the search has timed out. */
    private boolean recover(Throwable failure, Search search, Matcher matcher) {
        search.rewind(matcher);
        if (failure instanceof Counterpart.Stopped stop && stop.isTimeout) {
            throw timeout(matcher);
        } else if (failure instanceof RuntimeException thrown
                && !(thrown instanceof Counterpart.Stopped)
                && Input.runsUserCode(search.text)) {
            throw thrown; // Programs stop a search by throwing from charAt.
        }
        noteFailure(failure);
        return search.entry.onJdk(matcher, search.start, search.text);
    }

    private void noteFailure(Throwable failure) {
        if (!(failure instanceof Counterpart.Stopped
                || failure instanceof StackOverflowError
                || failure instanceof OutOfMemoryError)) {
            policy.switchOff(regex, failure);
        }
    }

    /** Most searches on the JDK's engine come this way, and cost one small object. */
    private boolean onJdkWithoutNotes(RegopEntry entry, Matcher matcher, int start, CharSequence text) {
        int from = RegopFields.from(matcher);
        int to = RegopFields.to(matcher);
        int last = RegopFields.last(matcher);
        long deadline = deadline();
        boolean isPatient = regop != null;
        MeteredText metered = new MeteredText(text, allowance(isPatient, to - start), deadline);
        boolean found;
        try {
            found = entry.onJdk(matcher, start, metered);
        } catch (MeteredText.Stall | StackOverflowError trouble) {
            RegopFields.rewind(matcher, from, to, start, last);
            return rescue(trouble, isPatient, Search.begin(entry, matcher, start, text), matcher, deadline);
        }
        if (found && isDear(metered, start, matcher)) {
            Search search = Search.begin(entry, matcher, start, text);
            search.loop().debt = metered.reads();
            search.end(matcher, true);
        }
        warm(text, metered);
        return found;
    }

    private boolean onJdk(Search search, Matcher matcher, long deadline) {
        Counterpart counterpart = regop;
        if (counterpart != null && search.isRescued()) {
            return onRegop(counterpart, search, matcher, deadline);
        }
        long allowance = allowance(counterpart != null, search.to - search.start) - search.debt();
        if (allowance <= 0 && search.debt() > 0) {
            return rescue(MeteredText.STALL, counterpart != null, search, matcher, deadline);
        }
        MeteredText metered = new MeteredText(search.text, allowance, deadline);
        boolean found;
        try {
            found = search.entry.onJdk(matcher, search.start, metered);
        } catch (MeteredText.Stall | StackOverflowError trouble) {
            search.rewind(matcher);
            return rescue(trouble, counterpart != null, search, matcher, deadline);
        }
        if (found && isDear(metered, search.start, matcher)) {
            search.loop().debt += metered.reads();
        }
        verify(search, matcher, found);
        search.end(matcher, found);
        warm(search.text, metered);
        return found;
    }

    private static long allowance(boolean isPatient, int chars) {
        return isPatient
                ? PATIENT_LEAST_READS + (long) PATIENT_READS_PER_CHAR * chars
                : LEAST_READS + (long) READS_PER_CHAR * chars;
    }

    private static boolean isDear(MeteredText metered, int start, Matcher matcher) {
        return metered.reads() > FREE_READS + (long) READS_PER_CHAR * (RegopFields.last(matcher) - start);
    }

    private boolean rescue(Throwable trouble, boolean wasPatient, Search search, Matcher matcher, long deadline) {
        Counterpart counterpart = regop != null || judge() ? regop : null;
        if (counterpart == null) {
            return search.entry.onJdk(matcher, search.start, search.text);
        } else if (MeteredText.isPast(deadline)) {
            throw timeout(matcher);
        }
        long until = wasPatient ? deadline : deadline();
        boolean isStall = trouble instanceof MeteredText.Stall;
        if (isStall && !wasPatient && (counterpart.whyNever != null || counterpart.whyNot(search) != null)) {
            return onJdk(search, matcher, until);
        }
        search.loop().isRescued = true;
        boolean found = onRegop(counterpart, search, matcher, until);
        count(isStall ? Count.STALLS : Count.OVERFLOWS);
        if (account != null && lead != null && counterpart.whyNot(search) == null) {
            explain(null);
        }
        return found;
    }

    private void warm(CharSequence text, MeteredText metered) {
        if (regop == null && text instanceof String) {
            long sum = heat + metered.reads() + HEAT_PER_SEARCH;
            heat = sum < HOT ? (int) sum : 0;
            if (sum >= HOT && policy.pay(sum)) {
                judge();
            }
        }
    }

    /** Has regop compile the pattern, and tells whether that has settled anything. */
    private boolean judge() {
        try {
            descend(HEADROOM);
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

    private static int descend(int frames) {
        return frames == 0 ? 0 : 1 + descend(frames - 1);
    }

    private void verify(Search search, Matcher matcher, boolean found) {
        Verifier second = verifier;
        if (second == null || Input.runsUserCode(search.text)) {
            return;
        }
        try {
            Count difference = second.compare(search, matcher, found);
            count(Count.VERIFIED);
            if (difference != null) {
                count(difference);
            }
        } catch (RuntimeException | Error failure) {
            noteFailure(failure);
        }
    }

    private boolean duel(Probation watch, Counterpart leading, Search search, Matcher matcher) {
        Matcher twin = search.twin(matcher);
        long began = System.nanoTime();
        boolean jdkHasAnswered = replay(search, twin);
        long between = System.nanoTime();
        boolean found = onRegop(leading, search, matcher, deadline());
        if (jdkHasAnswered && watch.noteDuel(System.nanoTime() - between, between - began)) {
            stayOnJdk("it is slower on regop");
        }
        probation = watch.isOver() ? null : watch;
        return found;
    }

    /** Tells whether the JDK's engine has finished the search. */
    private static boolean replay(Search search, Matcher twin) {
        try {
            long allowance = allowance(true, search.to - search.start) - search.debt();
            MeteredText metered = new MeteredText(search.text, allowance, MeteredText.NO_DEADLINE);
            if (search.entry.onJdk(twin, search.start, metered) && isDear(metered, search.start, twin)) {
                search.loop().debt += metered.reads();
            }
            return true;
        } catch (MeteredText.Stall | StackOverflowError trouble) {
            search.loop().isRescued = true;
            return false;
        }
    }

    /** The JDK's engine runs the search again, so that the traces are its own, bugs and all. */
    void workOutTraces(Search search, Matcher matcher) {
        Matcher twin = search.twin(matcher);
        if (search.isRescued() || !replay(search, twin)) {
            setOwnEndFlags(search, matcher);
            return;
        }
        RegopFields.copyEndFlags(twin, matcher);
        if (search.owesPosition(matcher)) {
            RegopFields.setPosition(matcher, RegopFields.last(twin));
        }
        if (!policy.options.isEager()) {
            Probation watch = probation != null ? probation : new Probation();
            probation = watch;
            if (watch.noteReplay()) {
                stayOnJdk("the program often asks for hitEnd(), changes the pattern or goes on after a failed search");
            }
        }
    }

    private void setOwnEndFlags(Search search, Matcher matcher) {
        RegopFields.setEndFlags(matcher, true, true); // The safe answer is that more input may matter.
        try {
            Objects.requireNonNull(regop).setEndFlags(search, matcher);
        } catch (RuntimeException | Error failure) {
            if (!Input.runsUserCode(search.text)) {
                noteFailure(failure);
            }
        }
    }

    private long deadline() {
        Counterpart counterpart = regop;
        return counterpart == null || !counterpart.mayRunAway || policy.options.timeoutMillis() == 0
                ? MeteredText.NO_DEADLINE
                : (System.nanoTime() + policy.options.timeoutMillis() * 1_000_000) | 1;
    }

    private RuntimeException timeout(Matcher matcher) {
        RegopFields.setNoMatch(matcher);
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
            account.setWhyOnJdk(reason);
        }
    }

    /** A pattern counts as being on regop if its ordinary searches have ever been. */
    private void explain(@Nullable String whyOnJdk) {
        if (account != null && verdict == null && !account.isOnRegop()) {
            account.setWhyOnJdk(whyOnJdk);
        }
    }

    void count(Count count) {
        if (account != null) {
            account.add(count, 1);
        }
    }
}
