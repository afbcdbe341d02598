package dev.regop.agent.route;

import dev.regop.agent.jdk.Matcher;
import dev.regop.agent.jdk.RegopFields;
import dev.regop.ir.Mode;
import dev.regop.ir.text.Utf16;
import dev.regop.ir.text.WordRule;
import dev.regop.ir.tree.DeepTrees;
import dev.regop.ir.tree.Tree;
import dev.regop.parser.EverydaySyntax;
import dev.regop.parser.JavaSyntax;
import dev.regop.runtime.EndFlags;
import dev.regop.runtime.Engine;
import dev.regop.runtime.Events;
import dev.regop.runtime.Parts;
import dev.regop.runtime.Rereading;
import dev.regop.runtime.plan.Options;
import dev.regop.runtime.searcher.ClassRuns;
import dev.regop.search.Bounds;
import dev.regop.search.Match;
import dev.regop.search.Subject;
import dev.regop.search.scratch.SearchLimits;
import dev.regop.search.scratch.Workspace;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A pattern of the JDK's, as regop has compiled it. Nothing of regop is loaded before the first of these is made. */
final class Counterpart {
    private static final Stops STOPS = new Stops();

    static final String NO_STRING = "its input is no String, and may be edited before hitEnd() is asked for";
    static final String PAIRS =
            "its input has surrogates or a capital sharp s, on which the JDK has bugs for such a pattern";
    static final String TRANSPARENT = "the JDK has a bug for an anchor in a lookbehind under transparent bounds";

    private final Engine engine;
    private final int groupSlots;
    private final boolean needsPlainText;
    private final boolean needsOpaqueBounds;

    /** Why an answer could differ from the JDK's on any text, or null. */
    final @Nullable String whyNever;

    final boolean mayRunAway;
    final @Nullable ClassRuns classRuns;

    /** A search has met a limit: its time, or the memory for backtracking. */
    static final class Stopped extends RuntimeException {
        private static final long serialVersionUID = 1;

        final boolean isTimeout;

        Stopped(boolean isTimeout) {
            super(null, null, false, false);
            this.isTimeout = isTimeout;
        }
    }

    private static final class Stops implements BiFunction<SearchLimits.Cause, String, RuntimeException> {
        @Override
        public RuntimeException apply(SearchLimits.Cause cause, String message) {
            return new Stopped(cause == SearchLimits.Cause.TIMEOUT);
        }
    }

    private record Inspecting(String regex, int flags, Tree tree) implements Supplier<JdkBugs> {
        @Override
        public JdkBugs get() {
            return new JdkBugs(regex, flags, tree);
        }
    }

    /** Throws a {@code PatternSyntaxException} if the pattern is beyond one of the limits of regop. */
    Counterpart(String regex, int flags, long timeoutMillis) {
        Events.keepFromLogger();
        Tree tree = EverydaySyntax.parse(regex, flags);
        tree = tree != null ? tree : JavaSyntax.parse(regex, flags, WordRule.ofRunningJdk(), null);
        JdkBugs bugs = DeepTrees.walk(tree, new Inspecting(regex, flags, tree));
        whyNever = bugs.onAnyText == null ? null : "the JDK has a bug that can change an answer for " + bugs.onAnyText;
        needsPlainText = bugs.needsPlainText;
        needsOpaqueBounds = bugs.needsOpaqueBounds;
        mayRunAway = tree.hasBackReference();
        groupSlots = 2 * tree.groupCount();
        SearchLimits limits = limits(mayRunAway && timeoutMillis > 0 ? timeoutMillis * 1_000_000 : SearchLimits.NONE);
        engine = Engine.of(regex, tree, new Options(Options.Promotion.WHEN_HOT, limits, Set.of(), true));
        classRuns = engine.classRuns();
    }

    private static SearchLimits limits(long timeoutNanos) {
        return new SearchLimits(timeoutNanos, SearchLimits.NONE, false, STOPS);
    }

    /** The length of an array for {@link #search}. */
    int slots() {
        return groupSlots + 2;
    }

    /** Why the answer to this search could differ from the JDK's, apart from {@link #whyNever}; or null. */
    @Nullable
    String whyNot(Search search) {
        if (!(search.text instanceof String text)) {
            return NO_STRING;
        } else if (needsOpaqueBounds && search.isTransparent) {
            return TRANSPARENT;
        } else if (search.isPlainText || Texts.isLatin1(text)) {
            return null;
        } else if (needsPlainText) {
            search.isPlainText = Texts.isPlain(text);
            return search.isPlainText ? null : PAIRS;
        }
        return Utf16.splitsPair(text, search.start, 0, text.length())
                        || Utf16.splitsPair(text, search.from, 0, text.length())
                        || Utf16.splitsPair(text, search.to, 0, text.length())
                ? PAIRS
                : null;
    }

    /** If there is a match, {@code groups} has it as the JDK would, from group 0 on. */
    boolean search(Search it, int[] groups, long deadline) {
        long match = deadline == MeteredText.NO_DEADLINE && it.rereading() == null && it.text instanceof String
                ? engine.search(mode(it), it.text, it.from, it.to, bounds(it), it.start, it.lastEnd, groups, null)
                : searchSubject(it, groups, deadline);
        it.match = Match.plain(match);
        if (match == Match.NONE) {
            return false;
        } else if (match < 0) {
            Rereading rereading = new Rereading();
            it.loop().rereading = rereading;
            match = rereading.note(match, it.to);
        }
        for (int slot = groupSlots - 1; slot >= 0; slot--) {
            groups[slot + 2] = groups[slot];
        }
        groups[0] = Match.start(match);
        groups[1] = Match.end(match);
        return true;
    }

    private long searchSubject(Search it, int[] groups, long deadline) {
        Workspace timed = deadline == MeteredText.NO_DEADLINE
                ? null
                : Workspace.borrow(limits(Math.max(1, deadline - System.nanoTime())));
        try {
            Rereading rereading = it.rereading();
            return rereading != null
                    ? rereading.find(engine, subject(it), it.start, groups, timed)
                    : engine.search(mode(it), subject(it), it.start, groups, timed);
        } finally {
            engine.endOperation(timed);
        }
    }

    /** Splits a text with no surrogate. Gives null once a search reads too far, since only a matcher's loop stays linear. */
    String @Nullable [] split(String text, int limit) {
        int[] groups = new int[groupSlots];
        Parts parts = new Parts(text, limit);
        for (int start = 0, lastEnd = 0; start <= text.length() && parts.wantsCut(); ) {
            long match = engine.search(Mode.FIND, text, 0, text.length(), 0, start, lastEnd, groups, null);
            if (match == Match.NONE) {
                break;
            } else if (match < 0) {
                return null;
            }
            parts.cut(Match.start(match), Match.end(match), false);
            lastEnd = Match.end(match);
            start = Math.max(lastEnd, Match.start(match) + 1);
        }
        return parts.finish();
    }

    /** For a search that the JDK's engine cannot finish. It has no answer to keep to, so these are regop's own. */
    void setEndFlags(Search it, Matcher matcher) {
        int flags = engine.endFlags(mode(it), subject(it), it.start, it.match, true);
        RegopFields.setEndFlags(matcher, (flags & EndFlags.HIT_END) != 0, (flags & EndFlags.REQUIRE_END) != 0);
    }

    private static Subject subject(Search it) {
        return new Subject(it.text, it.from, it.to, bounds(it), it.lastEnd);
    }

    private static Mode mode(Search it) {
        return it.entry.finds() ? Mode.FIND : it.mustReachEnd ? Mode.MATCHES : Mode.LOOKING_AT;
    }

    private static int bounds(Search it) {
        return (it.isTransparent ? Bounds.TRANSPARENT : 0) | (it.isAnchoring ? 0 : Bounds.NOT_ANCHORING);
    }
}
