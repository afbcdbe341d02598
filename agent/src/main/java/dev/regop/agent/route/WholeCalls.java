package dev.regop.agent.route;

import dev.regop.agent.jdk.Matcher;
import dev.regop.agent.jdk.Pattern;
import dev.regop.agent.jdk.RegopFields;
import dev.regop.agent.report.Account;
import dev.regop.agent.report.Count;
import dev.regop.runtime.searcher.ClassRuns;
import dev.regop.search.Match;
import java.nio.CharBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Answers a call that would make many short searches as a whole, since passing each through the JDK's matcher costs more
 * than regop saves on it. Each gives null to have the JDK go its usual way.
 */
final class WholeCalls {
    /** A copy in chars takes twice the room of the text. */
    private static final int LONGEST_COPIED = 1 << 16;

    private WholeCalls() {}

    /** Runs of one class are replaced in a single pass. */
    static @Nullable String replaceAll(
            Standing standing, Counterpart regop, Matcher matcher, String text, String replacement) {
        ClassRuns runs = regop.classRuns;
        if (runs == null || !ClassRuns.suits(replacement) || text.length() > LONGEST_COPIED || !Texts.isLatin1(text)) {
            return null;
        }
        long began = clock(standing);
        long last = runs.lastMatch(text);
        if (last == Match.NONE) {
            return null;
        }
        char[] chars = text.toCharArray();
        String result = new String(chars, 0, runs.replace(text, chars, replacement));
        charge(standing, began);
        if (standing.verifier != null) {
            // No whole call is made on a view.
            String theirs =
                    RegopFields.pattern(matcher).matcher(CharBuffer.wrap(text)).replaceAll(replacement);
            if (!agree(standing, standing.verifier, "replaceAll", result.equals(theirs))) {
                return null;
            }
        }
        RegopFields.endReplacing(matcher.reset(), Match.start(last), Match.end(last));
        return result;
    }

    static String @Nullable [] split(Standing standing, Counterpart regop, Pattern pattern, String text, int limit) {
        if (regop.mayRunAway || !Texts.isLatin1(text)) {
            return null;
        }
        long began = clock(standing);
        String[] parts;
        try {
            parts = regop.split(text, limit);
        } catch (RuntimeException | Error failure) {
            standing.noteFailure(failure);
            return null;
        }
        charge(standing, began);
        if (parts != null && standing.verifier != null) {
            String[] theirs = pattern.split(CharBuffer.wrap(text), limit);
            agree(standing, standing.verifier, "split", Arrays.equals(parts, theirs));
            return theirs;
        } else if (parts != null) {
            standing.count(Count.USES);
            standing.count(Count.USES_ON_REGOP);
        }
        return parts;
    }

    private static boolean agree(Standing standing, Verifier verifier, String call, boolean areEqual) {
        if (!areEqual) {
            verifier.tellOfResult(call);
            standing.count(Count.DIFFERENCES);
        }
        return areEqual;
    }

    private static long clock(Standing standing) {
        return standing.account == null ? 0 : System.nanoTime();
    }

    private static void charge(Standing standing, long began) {
        Account account = standing.account;
        if (account != null) {
            account.add(Count.NANOS, System.nanoTime() - began);
        }
    }
}
