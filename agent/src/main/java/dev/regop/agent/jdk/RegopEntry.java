package dev.regop.agent.jdk;

import org.jspecify.annotations.Nullable;

/** Stands before the first node of a pattern, and hands each search to the pattern's route. */
public final class RegopEntry extends Pattern.Node {
    private final RegopRoute route;
    private final Pattern.Node first;
    private final boolean finds;
    private final int placeOfNotes;

    RegopEntry(RegopRoute route, Pattern.Node first, boolean finds, int placeOfNotes) {
        this.route = route;
        this.first = first;
        this.finds = finds;
        this.placeOfNotes = placeOfNotes;
    }

    @Override
    boolean match(Matcher matcher, int start, CharSequence text) {
        if (!serves(matcher)) {
            return onJdk(matcher, start, text);
        }
        RegopNotes notes = notes(matcher);
        if (notes != null) {
            notes.isPending = false;
        }
        return RegopHooks.router == null ? onJdk(matcher, start, text) : route.search(this, matcher, start, text);
    }

    /** A deserialised pattern is compiled at its first use, and another thread may make a matcher meanwhile. */
    boolean serves(Matcher matcher) {
        return placeOfNotes < matcher.localsPos.length;
    }

    public RegopRoute route() {
        return route;
    }

    /** Whether this is the way in for {@code find}, and not for {@code matches} and {@code lookingAt}. */
    public boolean finds() {
        return finds;
    }

    /** Runs the JDK's engine. The text may be a view of the matcher's. */
    public boolean onJdk(Matcher matcher, int start, CharSequence text) {
        return first.match(matcher, start, text);
    }

    public @Nullable RegopNotes notes(Matcher matcher) {
        return (RegopNotes) matcher.localsPos[placeOfNotes];
    }

    public void attach(Matcher matcher, RegopNotes notes) {
        matcher.localsPos[placeOfNotes] = notes;
    }
}
