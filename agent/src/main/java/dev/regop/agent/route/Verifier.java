package dev.regop.agent.route;

import dev.regop.agent.jdk.Matcher;
import dev.regop.agent.jdk.RegopFields;
import dev.regop.agent.report.Console;
import dev.regop.agent.report.Count;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Under {@code verify}, runs each search that the JDK's engine has answered on regop as well. */
final class Verifier {
    private static final int MOST_LINES = 10;

    private final String regex;
    private final Counterpart regop;
    private int lines;

    Verifier(String regex, Counterpart regop) {
        this.regex = regex;
        this.regop = regop;
    }

    /** Gives the kind of difference, or null if there is none. Its line has positions, and no input. */
    @Nullable
    Count compare(Search search, Matcher matcher, boolean found) {
        int[] ours = new int[regop.slots()];
        boolean weFound = regop.search(search, ours, MeteredText.NO_DEADLINE);
        int[] theirs = RegopFields.groups(matcher);
        if (found == weFound && (!found || Arrays.equals(ours, 0, ours.length, theirs, 0, ours.length))) {
            return null;
        }
        String excuse = regop.whyNever != null ? regop.whyNever : regop.whyNot(search);
        if (lines < MOST_LINES) {
            Console.say("a difference for " + Console.shown(regex) + ", from " + search.start + " in "
                    + search.text.length()
                    + " chars: the JDK has " + spans(found, theirs) + ", and regop " + spans(weFound, ours)
                    + (excuse == null ? "" : ". Such a search stays on the JDK's engine: " + excuse)
                    + (++lines == MOST_LINES ? ". Later ones for this pattern are only counted, in the report" : ""));
        }
        return excuse == null ? Count.DIFFERENCES : Count.KNOWN_DIFFERENCES;
    }

    void tellOfResult(String call) {
        if (lines < MOST_LINES) {
            lines++;
            Console.say("a difference for " + Console.shown(regex) + ", in the result of " + call);
        }
    }

    private String spans(boolean found, int[] groups) {
        StringBuilder spans = new StringBuilder(found ? "" : "no match");
        for (int slot = 0; found && slot < regop.slots(); slot += 2) {
            spans.append(groups[slot] < 0 ? "(?,?)" : "(" + groups[slot] + "," + groups[slot + 1] + ")");
        }
        return spans.toString();
    }
}
