package dev.regop.agent.jdk;

import java.util.Arrays;

/** Reads and writes a matcher's fields for the rest of the agent. */
public final class RegopFields {
    private RegopFields() {}

    public static Pattern pattern(Matcher matcher) {
        return matcher.parentPattern;
    }

    public static int from(Matcher matcher) {
        return matcher.from;
    }

    public static int to(Matcher matcher) {
        return matcher.to;
    }

    /** Where the last match ended, or the last part of one. */
    public static int last(Matcher matcher) {
        return matcher.last;
    }

    /** Where {@code \G} holds. */
    public static int lastEnd(Matcher matcher) {
        return matcher.oldLast;
    }

    public static boolean mustReachEnd(Matcher matcher) {
        return matcher.acceptMode == Matcher.ENDANCHOR;
    }

    /** The start and end of each group, from group 0 on. The array may be longer. */
    public static int[] groups(Matcher matcher) {
        return matcher.groups;
    }

    public static void setMatch(Matcher matcher, int start, int end) {
        matcher.first = start;
        matcher.last = end;
        matcher.groups[0] = start;
        matcher.groups[1] = end;
    }

    public static void setNoMatch(Matcher matcher) {
        matcher.first = -1;
    }

    public static void setEndFlags(Matcher matcher, boolean hitEnd, boolean requireEnd) {
        matcher.hitEnd = hitEnd;
        matcher.requireEnd = requireEnd;
    }

    public static void copyEndFlags(Matcher source, Matcher target) {
        setEndFlags(target, source.hitEnd, source.requireEnd);
    }

    public static void setPosition(Matcher matcher, int last) {
        matcher.last = last;
        matcher.oldLast = last;
    }

    /** Leaves a matcher as replacing each match up to this last one would. */
    public static void endReplacing(Matcher matcher, int start, int end) {
        setMatch(matcher, start, end);
        matcher.oldLast = end;
        matcher.lastAppendPosition = end;
        matcher.find();
    }

    /** Another matcher of the same pattern, on which a search can be run again. */
    public static Matcher twin(Matcher matcher, CharSequence text, boolean mustReachEnd, int lastEnd) {
        Matcher twin = matcher.parentPattern.matcher(text);
        twin.acceptMode = mustReachEnd ? Matcher.ENDANCHOR : twin.acceptMode;
        twin.oldLast = lastEnd;
        return twin;
    }

    /** Sets a matcher as the JDK's engine finds it at the start of a search. A lookaround that is cut off leaves its region. */
    public static void rewind(Matcher matcher, int from, int to, int start, int last) {
        matcher.from = from;
        matcher.to = to;
        matcher.first = start;
        matcher.last = last;
        setEndFlags(matcher, false, false);
        Arrays.fill(matcher.groups, -1);
        Arrays.fill(matcher.locals, -1);
        for (IntHashSet positions : matcher.localsPos) {
            if (positions != null) {
                positions.clear();
            }
        }
    }
}
