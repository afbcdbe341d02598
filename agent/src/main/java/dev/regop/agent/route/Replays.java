package dev.regop.agent.route;

import dev.regop.agent.jdk.Matcher;
import dev.regop.agent.jdk.RegopFields;
import dev.regop.ir.text.Input;

/** Has the JDK's engine run a search that regop runs too. */
final class Replays {
    private Replays() {}

    /** Tells whether it has finished. If not, the rest of the loop is regop's. */
    static boolean run(Search search, Matcher twin) {
        try {
            long allowance = MeteredText.allowance(true, search.to - search.start) - search.debt();
            MeteredText metered = new MeteredText(search.text, allowance, MeteredText.NO_DEADLINE);
            if (allowance > 0) {
                if (search.entry.onJdk(twin, search.start, metered)) {
                    search.charge(metered, twin);
                }
                return true;
            }
        } catch (MeteredText.Stall | StackOverflowError trouble) {
            // As if there had been no allowance left.
        }
        search.noteRescue(true);
        return false;
    }

    /** Gives the matcher the JDK's own traces of its last search, bugs and all. */
    static void workOutTraces(Standing standing, Search search, Matcher matcher) {
        Matcher twin = search.twin(matcher);
        if (search.isBeyondJdk() || !run(search, twin)) {
            setOwnEndFlags(standing, search, matcher);
            return;
        }
        RegopFields.copyEndFlags(twin, matcher);
        if (search.owesPosition(matcher)) {
            RegopFields.setPosition(matcher, RegopFields.last(twin));
        }
        standing.noteReplay();
    }

    private static void setOwnEndFlags(Standing standing, Search search, Matcher matcher) {
        RegopFields.setEndFlags(matcher, true, true); // The safe answer is that more input may matter.
        try {
            Counterpart regop = standing.regop;
            if (regop != null && search.text.length() >= search.to) {
                regop.setEndFlags(search, matcher);
            }
        } catch (RuntimeException | Error failure) {
            if (!Input.runsUserCode(search.text)) {
                standing.noteFailure(failure);
            }
        }
    }
}
