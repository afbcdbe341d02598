package dev.regop.conformance.jdk;

import dev.regop.Tier;
import dev.regop.conformance.jdk.bugs.JdkBug;
import dev.regop.conformance.model.Regex;
import dev.regop.conformance.model.Verdict;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;

/** Compares whether the JDK and regop accept a pattern, and where they refuse it. */
final class Acceptance {
    static final String REFUSED = "patterns refused by both, at the same index";
    static final String ACCEPTS = "accepts";

    private Acceptance() {}

    /** The verdict on a pattern that either engine refuses. */
    static Optional<Verdict> refusal(Regex regex) {
        return judge(regex, of(regex::compileWithJdk), of(() -> regex.compile(Tier.INTERPRETED)));
    }

    static Optional<Verdict> judge(Regex regex, String theirs, String ours) {
        if (theirs.equals(ours)) {
            return theirs.equals(ACCEPTS) ? Optional.empty() : Optional.of(new Verdict(false, REFUSED, null));
        } else if (JdkBug.EMPTY_INTERSECTION.isInThisJdk() && refusesWhatCrashesTheJdk(regex, ours)) {
            return Optional.of(Verdict.explained(false, JdkBug.EMPTY_INTERSECTION));
        }
        return Optional.of(Verdict.failure("the JDK " + theirs + ", regop " + ours));
    }

    /** Whether regop refuses the pattern at a blank operand, and the members just before that make the JDK crash. */
    private static boolean refusesWhatCrashesTheJdk(Regex regex, String ours) {
        String text = regex.text();
        if (!lacksOperand(regex) || !ours.equals(of(regex::parse))) {
            return false;
        }
        int end = IntStream.rangeClosed(1, text.length())
                .filter(at -> lacksOperand(regex.withText(text.substring(0, at) + "]")))
                .filter(at -> !lacksOperand(regex.withText(text.substring(0, at) + "a]")))
                .max()
                .orElse(0);
        return IntStream.range(1, end)
                .filter(start -> text.charAt(start - 1) == '[' || text.charAt(start - 1) == '&')
                .anyMatch(start -> crashes("[" + text.substring(start, end) + "]", regex.flags()));
    }

    private static boolean lacksOperand(Regex regex) {
        try {
            regex.parse();
            return false;
        } catch (PatternSyntaxException e) {
            return e.getDescription().startsWith("&& needs a class");
        }
    }

    private static boolean crashes(String characterClass, int flags) {
        // An inline flag before the class may have turned comments on or off.
        for (int someFlags : new int[] {flags, flags ^ Pattern.COMMENTS}) {
            try {
                Pattern pattern = Pattern.compile(characterClass, someFlags);
                // The class ends in a member from Latin-1, on which it reaches the operand that is not there.
                IntStream.range(0, 256)
                        .forEach(c -> pattern.matcher(Character.toString(c)).matches());
            } catch (PatternSyntaxException notTheClass) {
                // The class starts elsewhere.
            } catch (NullPointerException crash) {
                return true;
            }
        }
        return false;
    }

    private static String of(Runnable compile) {
        try {
            compile.run();
            return ACCEPTS;
        } catch (PatternSyntaxException e) {
            return "refuses at " + e.getIndex();
        } catch (RuntimeException | AssertionError e) {
            return "throws " + e;
        }
    }
}
