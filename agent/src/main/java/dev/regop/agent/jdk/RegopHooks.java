package dev.regop.agent.jdk;

import org.jspecify.annotations.Nullable;

/** The calls that the agent adds to the JDK's {@code Pattern} and {@code Matcher}. They do nothing until it has a router. */
public final class RegopHooks {
    /** Not volatile: a thread that sees a change late still gets right answers. */
    static @Nullable RegopRouter router;

    /** Whether matchers are known to have the fields that are read here. */
    private static boolean knowsMatchers;

    private RegopHooks() {}

    public static void switchOn(RegopRouter to) {
        knowsMatchers = true;
        router = to;
    }

    /** Leaves all later searches to the JDK's engine. Notes that are pending are still settled, if there can be any. */
    public static void switchOff(boolean hasRun) {
        router = null;
        knowsMatchers = hasRun;
    }

    /** At the end of {@code Pattern.compile()}. Each matcher of the pattern gets one more place for a set, for notes. */
    static void compiled(Pattern pattern, String regex, int flags) {
        RegopRouter current = router;
        RegopRoute route = current == null ? null : current.route(regex, flags);
        if (route != null) {
            int place = pattern.localTCNCount++;
            pattern.root = new RegopEntry(route, pattern.root, true, place);
            pattern.matchRoot = new RegopEntry(route, pattern.matchRoot, false, place);
        }
    }

    /** Before the end flags are read, and before {@code usePattern} drops the notes. */
    static void beforeReading(Matcher matcher) {
        RegopNotes notes = pendingNotes(matcher);
        if (notes != null) {
            notes.settle(matcher);
        }
    }

    /** Before a search that does not reset the matcher. */
    static void beforeSearching(Matcher matcher) {
        RegopNotes notes = pendingNotes(matcher);
        if (notes != null && notes.owesPosition(matcher)) {
            notes.settle(matcher);
        }
    }

    /** Unless it gives null, this takes the place of {@code replaceAll}. */
    static @Nullable String replaceAll(Matcher matcher, @Nullable String replacement) {
        return router != null
                        && replacement != null
                        && matcher.parentPattern.root instanceof RegopEntry entry
                        && entry.serves(matcher)
                        && matcher.text instanceof String text
                ? entry.route().replaceAll(matcher, text, replacement)
                : null;
    }

    /** The same for {@code split}. */
    static String @Nullable [] split(Pattern pattern, @Nullable CharSequence input, int limit) {
        return router != null && pattern.root instanceof RegopEntry entry && input instanceof String text
                ? entry.route().split(pattern, text, limit)
                : null;
    }

    private static @Nullable RegopNotes pendingNotes(Matcher matcher) {
        int places = knowsMatchers ? matcher.localsPos.length : 0;
        return places > 0 && matcher.localsPos[places - 1] instanceof RegopNotes notes && notes.isPending
                ? notes
                : null;
    }
}
