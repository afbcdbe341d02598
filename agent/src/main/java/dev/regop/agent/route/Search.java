package dev.regop.agent.route;

import dev.regop.agent.jdk.Matcher;
import dev.regop.agent.jdk.RegopEntry;
import dev.regop.agent.jdk.RegopFields;
import dev.regop.agent.jdk.RegopNotes;
import dev.regop.runtime.Rereading;
import org.jspecify.annotations.Nullable;

/** The arguments of a matcher's last search, kept so that it can be run again, and what its loop has learnt. */
@SuppressWarnings("NullAway.Init") // They are set before any is read.
final class Search extends RegopNotes {
    private static final Search BLANK = new Search();

    RegopEntry entry;
    CharSequence text;
    int from;
    int to;
    int start;
    int last;
    int lastEnd;
    boolean isTransparent;
    boolean isAnchoring;
    boolean mustReachEnd;

    /** What regop has found, if it has run. */
    long match;

    /** Whether the text is known to be one on which the engines agree. */
    boolean isPlainText;

    /** Null for an ordinary loop. */
    private @Nullable Loop loop;

    /** What makes a loop over all matches linear, where each of its searches reads far beyond its match. */
    static final class Loop {
        /** A search that begins earlier belongs to another loop. */
        int nextStart;

        /** What the JDK's engine has read in dear searches. */
        long debt;

        /** Whether its searches go to regop, whatever their shape. */
        boolean isRescued;

        /** Whether the JDK's engine has failed on it, however patiently it was run. */
        boolean isBeyondJdk;

        @Nullable
        Rereading rereading;
    }

    private Search() {}

    /** Notes the search that is about to run. */
    @SuppressWarnings("ReferenceEquality")
    static Search begin(RegopEntry entry, Matcher matcher, int start, CharSequence text) {
        Search search = (Search) entry.notes(matcher);
        if (search == null) {
            search = (Search) BLANK.copy();
            entry.attach(matcher, search);
        }
        if (search.loop != null && !(entry.finds() && start >= search.loop.nextStart && search.isOf(matcher, text))) {
            search.loop = null;
        }
        if (search.text != text) {
            search.text = text;
            search.isPlainText = false;
        }
        if (search.entry != entry) {
            search.entry = entry;
        }
        search.from = RegopFields.from(matcher);
        search.to = RegopFields.to(matcher);
        search.start = start;
        search.last = RegopFields.last(matcher);
        search.lastEnd = RegopFields.lastEnd(matcher);
        search.isTransparent = matcher.hasTransparentBounds();
        search.isAnchoring = matcher.hasAnchoringBounds();
        search.mustReachEnd = RegopFields.mustReachEnd(matcher);
        return search;
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean isOf(Matcher matcher, CharSequence other) {
        return text == other
                && from == RegopFields.from(matcher)
                && to == RegopFields.to(matcher)
                && isTransparent == matcher.hasTransparentBounds()
                && isAnchoring == matcher.hasAnchoringBounds();
    }

    void end(Matcher matcher, boolean found) {
        if (loop != null) {
            int[] groups = RegopFields.groups(matcher);
            loop.nextStart = found && entry.finds() ? Math.max(groups[1], groups[0] + 1) : Integer.MAX_VALUE;
        }
    }

    Loop loop() {
        if (loop == null) {
            loop = new Loop();
            loop.nextStart = Integer.MAX_VALUE;
        }
        return loop;
    }

    /** After the JDK's engine has found a match. */
    void charge(MeteredText metered, Matcher matcher) {
        if (metered.isDear(RegopFields.last(matcher) - start)) {
            loop().debt += metered.reads();
        }
    }

    long debt() {
        return loop == null ? 0 : loop.debt;
    }

    boolean isRescued() {
        return loop != null && loop.isRescued;
    }

    boolean isBeyondJdk() {
        return loop != null && loop.isBeyondJdk;
    }

    void noteRescue(boolean isBeyondJdk) {
        Loop rescued = loop();
        rescued.isRescued = true;
        rescued.isBeyondJdk |= isBeyondJdk;
    }

    @Nullable
    Rereading rereading() {
        return loop == null ? null : loop.rereading;
    }

    void rewind(Matcher matcher) {
        RegopFields.rewind(matcher, from, to, start, last);
    }

    /** A matcher on which the JDK's engine can run this search again. */
    Matcher twin(Matcher matcher) {
        Matcher twin = RegopFields.twin(matcher, text, mustReachEnd, lastEnd);
        rewind(twin.useTransparentBounds(isTransparent).useAnchoringBounds(isAnchoring));
        return twin;
    }

    @Override
    protected void workOut(Matcher matcher) {
        Replays.workOutTraces(((Route) entry.route()).standing, this, matcher);
    }
}
