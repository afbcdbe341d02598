package dev.regop.agent;

import dev.regop.agent.jdk.Matcher;
import dev.regop.agent.jdk.Pattern;
import dev.regop.agent.jdk.RegopEntry;
import dev.regop.agent.jdk.RegopFields;
import dev.regop.agent.jdk.RegopHooks;
import dev.regop.agent.jdk.RegopNotes;
import dev.regop.agent.jdk.RegopRoute;
import dev.regop.agent.jdk.RegopRouter;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Runs a few searches through the bridge, to see that each field means what the agent takes it to mean. It plays the
 * router and the route itself, so that a program that never needs regop does not load it.
 */
final class SelfTest extends RegopRoute implements RegopRouter {
    private static final String REGEX = "(a)b?";
    private static final String TEXT = "xaab";

    private final Probe notes = new Probe();
    private final int[] seen = new int[7];

    private SelfTest() {}

    static void run() {
        SelfTest test = new SelfTest();
        RegopHooks.switchOn(test);
        try {
            test.search();
        } finally {
            RegopHooks.switchOff(false);
        }
    }

    private void search() {
        java.util.regex.Pattern pattern = java.util.regex.Pattern.compile(REGEX, java.util.regex.Pattern.DOTALL);
        java.util.regex.Matcher matcher = pattern.matcher(TEXT).region(1, 4);
        check(matcher.find() && saw(1, 0, 1, 4, 1, 0, 1), "a first find");
        check(matcher.start() == 1 && matcher.end() == 2 && "a".equals(matcher.group(1)), "a match");
        check(matcher.find() && saw(1, 0, 1, 4, 2, 2, 2) && "ab".equals(matcher.group()), "a second find");
        check(notes.settled == 0 && matcher.hitEnd() && !matcher.requireEnd() && notes.settled == 1, "the end flags");
        check(!matcher.matches() && saw(0, 1, 1, 4, 1, 4, 4), "a match of the whole region");
        check(matcher.lookingAt() && saw(0, 0, 1, 4, 1, 3, 3) && notes.settled == 2, "the position after a failure");
        check(matcher.usePattern(pattern).hitEnd() && notes.settled == 3, "a change of pattern");
        check(matcher.replaceAll("-").equals("-xaab") && saw(1, 0, 0, 4, 3, 3, 3), "replacing");
        check(matcher.appendTail(new StringBuilder()).length() == 1, "the position for appending");
        check(pattern.split(TEXT, 2)[0].equals("ab"), "splitting");
    }

    private boolean saw(int... expected) {
        return Arrays.equals(seen, expected);
    }

    private static void check(boolean holds, String what) {
        if (!holds) {
            throw new UnknownJdk("the test of " + what + " has failed");
        }
    }

    @Override
    public @Nullable RegopRoute route(String regex, int flags) {
        return regex.equals(REGEX) && flags == java.util.regex.Pattern.DOTALL ? this : null;
    }

    /** Takes the answer from the JDK's engine, on a twin. */
    @Override
    public boolean search(RegopEntry entry, Matcher matcher, int start, CharSequence text) {
        seen[0] = entry.finds() ? 1 : 0;
        seen[1] = RegopFields.mustReachEnd(matcher) ? 1 : 0;
        seen[2] = RegopFields.from(matcher);
        seen[3] = RegopFields.to(matcher);
        seen[4] = start;
        seen[5] = RegopFields.last(matcher);
        seen[6] = RegopFields.lastEnd(matcher);
        Matcher twin = RegopFields.twin(matcher, text, seen[1] == 1, seen[6]);
        RegopFields.rewind(twin, seen[2], seen[3], start, seen[5]);
        boolean found = entry.onJdk(twin, start, text);
        if (found) {
            int[] groups = RegopFields.groups(twin);
            System.arraycopy(groups, 2, RegopFields.groups(matcher), 2, 2);
            RegopFields.setMatch(matcher, groups[0], groups[1]);
        }
        entry.attach(matcher, notes);
        notes.putOff(matcher, found);
        return found;
    }

    @Override
    public String replaceAll(Matcher matcher, String text, String replacement) {
        RegopFields.endReplacing(matcher.reset(), 2, 3);
        return replacement.concat(text);
    }

    @Override
    public String[] split(Pattern pattern, String text, int limit) {
        return new String[] {text.substring(limit)};
    }

    private static final class Probe extends RegopNotes {
        int settled;

        @Override
        protected void workOut(Matcher matcher) {
            settled++;
            RegopFields.setEndFlags(matcher, true, false);
            if (owesPosition(matcher)) {
                RegopFields.setPosition(matcher, 3);
            }
        }
    }
}
