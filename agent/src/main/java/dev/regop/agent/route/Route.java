package dev.regop.agent.route;

import dev.regop.agent.jdk.Matcher;
import dev.regop.agent.jdk.Pattern;
import dev.regop.agent.jdk.RegopEntry;
import dev.regop.agent.jdk.RegopFields;
import dev.regop.agent.jdk.RegopRoute;
import dev.regop.agent.report.Account;
import dev.regop.agent.report.Count;
import dev.regop.ir.text.Input;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the engine for each search of one pattern.
 *
 * <p>A cold pattern stays on the JDK's engine, which reads through a {@link MeteredText}. Those reads are its heat. Once
 * it is hot, it is given a {@link Counterpart}, which runs every search whose answer is sure to be the JDK's. A search that
 * overflows the stack or stalls on the JDK's engine is rescued: it starts again on regop, whatever its shape.
 */
final class Route extends RegopRoute {
    private static final String COLD = "it is not hot";

    /** After a stall on a longer text, a patient replay for the end flags would itself take seconds. */
    private static final int LONGEST_RETRIED = 1 << 14;

    final Standing standing;

    Route(String regex, int flags, Policy policy) {
        standing = new Standing(regex, flags, policy);
    }

    @Override
    public boolean search(RegopEntry entry, Matcher matcher, int start, CharSequence text) {
        if (standing.isReentered()) {
            return entry.onJdk(matcher, start, text);
        }
        Account account = standing.account;
        long began = account == null ? 0 : System.nanoTime();
        try {
            Counterpart lead = standing.lead;
            return (lead != null && text instanceof String)
                    ? onLead(lead, Search.begin(entry, matcher, start, text), matcher)
                    : withoutLead(entry, matcher, start, text);
        } finally {
            if (account != null) {
                account.add(Count.NANOS, System.nanoTime() - began);
                account.add(Count.USES, 1);
            }
        }
    }

    @Override
    public @Nullable String replaceAll(Matcher matcher, String text, String replacement) {
        Counterpart regop = standing.forWholeCalls();
        return regop == null ? null : WholeCalls.replaceAll(standing, regop, matcher, text, replacement);
    }

    @Override
    public String @Nullable [] split(Pattern pattern, String text, int limit) {
        Counterpart regop = standing.forWholeCalls();
        return regop == null || standing.probation != null
                ? null
                : WholeCalls.split(standing, regop, pattern, text, limit);
    }

    private boolean onLead(Counterpart lead, Search search, Matcher matcher) {
        String whyNot = lead.whyNot(search);
        standing.explain(whyNot);
        if (whyNot != null) {
            return onJdk(search, matcher, standing.deadline());
        }
        Probation watch = standing.probation;
        return (watch != null && watch.noteUse())
                ? duel(watch, lead, search, matcher)
                : onRegop(lead, search, matcher, standing.deadline());
    }

    private boolean withoutLead(RegopEntry entry, Matcher matcher, int start, CharSequence text) {
        Counterpart lead = standing.isDue() && standing.judge() ? standing.lead : null;
        if (lead != null) {
            return onLead(lead, Search.begin(entry, matcher, start, text), matcher);
        } else if (standing.isLeftAlone) {
            return entry.onJdk(matcher, start, text);
        }
        standing.explain(text instanceof String ? COLD : Counterpart.NO_STRING);
        return (entry.notes(matcher) != null || standing.verifier != null)
                ? onJdk(Search.begin(entry, matcher, start, text), matcher, standing.deadline())
                : onJdkWithoutNotes(entry, matcher, start, text);
    }

    private boolean onRegop(Counterpart regop, Search search, Matcher matcher, long deadline) {
        int[] groups = RegopFields.groups(matcher);
        boolean found;
        try {
            found = regop.search(search, groups, deadline);
        } catch (RuntimeException | Error failure) {
            return recover(failure, search, matcher);
        }
        if (found) {
            RegopFields.setMatch(matcher, groups[0], groups[1]);
        }
        search.end(matcher, found);
        search.putOff(matcher, found);
        standing.count(Count.USES_ON_REGOP);
        return found;
    }

    /** Gives what the program would have got without the agent, unless the search has timed out. */
    private boolean recover(Throwable failure, Search search, Matcher matcher) {
        search.rewind(matcher);
        if (failure instanceof Counterpart.Stopped stop) {
            if (stop.isTimeout) {
                throw timeout(matcher);
            }
        } else if (failure instanceof RuntimeException thrown && Input.runsUserCode(search.text)) {
            throw thrown; // Programs stop a search by throwing from charAt.
        }
        standing.noteFailure(failure);
        return search.entry.onJdk(matcher, search.start, search.text);
    }

    /** Most searches on the JDK's engine come this way, and cost one small object. */
    private boolean onJdkWithoutNotes(RegopEntry entry, Matcher matcher, int start, CharSequence text) {
        int from = RegopFields.from(matcher);
        int to = RegopFields.to(matcher);
        int last = RegopFields.last(matcher);
        long deadline = standing.deadline();
        boolean isPatient = standing.regop != null;
        MeteredText metered = new MeteredText(text, MeteredText.allowance(isPatient, to - start), deadline);
        boolean found;
        try {
            found = entry.onJdk(matcher, start, metered);
        } catch (MeteredText.Stall | StackOverflowError trouble) {
            RegopFields.rewind(matcher, from, to, start, last);
            return rescue(trouble, isPatient, Search.begin(entry, matcher, start, text), matcher, deadline);
        }
        if (found && metered.isDear(RegopFields.last(matcher) - start)) {
            Search search = Search.begin(entry, matcher, start, text);
            search.charge(metered, matcher);
            search.end(matcher, true);
        }
        standing.warm(text, metered.reads());
        return found;
    }

    private boolean onJdk(Search search, Matcher matcher, long deadline) {
        Counterpart regop = standing.regop;
        if (regop != null && search.isRescued()) {
            return onRegop(regop, search, matcher, deadline);
        }
        long allowance = MeteredText.allowance(regop != null, search.to - search.start) - search.debt();
        if (allowance <= 0) {
            return rescue(new MeteredText.Stall(), regop != null, search, matcher, deadline);
        }
        MeteredText metered = new MeteredText(search.text, allowance, deadline);
        boolean found;
        try {
            found = search.entry.onJdk(matcher, search.start, metered);
        } catch (MeteredText.Stall | StackOverflowError trouble) {
            search.rewind(matcher);
            return rescue(trouble, regop != null, search, matcher, deadline);
        }
        if (found) {
            search.charge(metered, matcher);
        }
        verify(search, matcher, found);
        search.end(matcher, found);
        standing.warm(search.text, metered.reads());
        return found;
    }

    private boolean rescue(Throwable trouble, boolean wasPatient, Search search, Matcher matcher, long deadline) {
        Counterpart regop = standing.regop != null || standing.judge() ? standing.regop : null;
        if (regop == null) {
            return search.entry.onJdk(matcher, search.start, search.text);
        } else if (MeteredText.isPast(deadline)) {
            throw timeout(matcher);
        }
        long until = wasPatient ? deadline : standing.deadline();
        boolean isStall = trouble instanceof MeteredText.Stall;
        String whyNot = regop.whyNot(search);
        boolean mayDiffer = regop.whyNever != null || whyNot != null;
        if (isStall && mayDiffer && !wasPatient) {
            return onJdk(search, matcher, until);
        }
        standing.explain(whyNot);
        search.noteRescue(wasPatient || !isStall || search.to - search.start > LONGEST_RETRIED);
        boolean found = onRegop(regop, search, matcher, until);
        standing.count(isStall ? Count.STALLS : Count.OVERFLOWS);
        return found;
    }

    private void verify(Search search, Matcher matcher, boolean found) {
        Verifier verifier = standing.verifier;
        if (verifier == null || Input.runsUserCode(search.text)) {
            return;
        }
        try {
            Count difference = verifier.compare(search, matcher, found);
            standing.count(Count.VERIFIED);
            if (difference != null) {
                standing.count(difference);
            }
        } catch (RuntimeException | Error failure) {
            standing.noteFailure(failure);
        }
    }

    private boolean duel(Probation watch, Counterpart lead, Search search, Matcher matcher) {
        Matcher twin = search.twin(matcher);
        long began = System.nanoTime();
        boolean jdkHasAnswered = !search.isRescued() && Replays.run(search, twin);
        long between = System.nanoTime();
        boolean found = onRegop(lead, search, matcher, standing.deadline());
        standing.noteDuel(watch, jdkHasAnswered ? System.nanoTime() - between : 0, between - began);
        return found;
    }

    private RuntimeException timeout(Matcher matcher) {
        RegopFields.setNoMatch(matcher);
        return standing.timeout();
    }
}
