package dev.regop.runtime;

import dev.regop.ir.Mode;
import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.Encoding;
import dev.regop.ir.text.Input;
import dev.regop.ir.tree.DeepTrees;
import dev.regop.ir.tree.Tree;
import dev.regop.runtime.plan.Decision;
import dev.regop.runtime.plan.Dialects;
import dev.regop.runtime.plan.OnePassReplace;
import dev.regop.runtime.plan.Options;
import dev.regop.runtime.plan.Request;
import dev.regop.runtime.plan.Traffic;
import dev.regop.runtime.searcher.ClassRuns;
import dev.regop.search.DirectSearcher;
import dev.regop.search.Match;
import dev.regop.search.Subject;
import dev.regop.search.scratch.GaveUp;
import dev.regop.search.scratch.Meter;
import dev.regop.search.scratch.Workspace;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Everything that runs one pattern: a {@link Tiering} for each kind of search and of text. Threads share it. Nothing is
 * planned before the first search.
 */
@SuppressWarnings("EnumOrdinal") // unlike an EnumMap, an array can be filled by racing threads
public final class Engine {
    private static final int UNITS_PER_SCAN_STEP = 64;
    private static final int MODES = Mode.values().length;
    private static final @Nullable Tiering[] NO_TIERINGS = {};

    private final Tree tree;
    private final int groupsWritten;
    private final Options options;
    private final boolean hasLimits;
    private final boolean anyMatchWillDo;

    // Threads may race to fill these. Whatever is lost is only made again, and all of it is safely published by its
    // final fields.
    private @Nullable Tiering[] tierings = NO_TIERINGS;
    private @Nullable EndFlags @Nullable [] endFlags;
    private @Nullable Engine afterEmptyMatch;
    private @Nullable ClassRuns classRuns;
    private boolean soughtClassRuns;

    private Engine(Tree tree, Options options, boolean anyMatchWillDo) {
        this.tree = tree;
        this.options = options;
        this.anyMatchWillDo = anyMatchWillDo;
        hasLimits = options.limits().any();
        groupsWritten = tree.groupCount();
    }

    public static Engine of(Tree parsed, Options options) {
        return new Engine(
                parsed.goesBeyondJava() ? DeepTrees.walk(parsed, () -> Dialects.prepare(parsed)) : parsed,
                options,
                false);
    }

    public Tree tree() {
        return tree;
    }

    public Options options() {
        return options;
    }

    public boolean hasLimits() {
        return hasLimits;
    }

    /** How many groups a search writes, which may be one more than the pattern has. */
    public int groupsWritten() {
        return groupsWritten;
    }

    /** Whether the search after an empty match is {@link #afterEmptyMatch}'s, and not this one's from a char further. */
    public boolean retriesAfterEmpty() {
        return tree.rules().retriesAfterEmpty();
    }

    /** An engine that agrees with this one on whether there is a match, and spends nothing on which to report. */
    public Engine forYesOrNo() {
        return new Engine(tree, options, true);
    }

    /** The engine that finds only matches that end beyond the last one. */
    public Engine afterEmptyMatch() {
        Engine engine = afterEmptyMatch;
        if (engine == null) {
            engine = new Engine(tree.followedBy(Anchor.PAST_LAST_MATCH), options, anyMatchWillDo);
            afterEmptyMatch = engine;
        }
        return engine;
    }

    /**
     * Runs one search, and gives a {@link Match}. The arguments are those of a {@link Subject}, as plain values so that a hot
     * search needs no object.
     *
     * @param shared from {@link #beginOperation}, or null
     */
    public long search(
            Mode mode,
            CharSequence text,
            int from,
            int to,
            int bounds,
            int start,
            int lastEnd,
            int[] groups,
            @Nullable Workspace shared) {
        Tiering tiering = made(place(mode, Input.of(text), false));
        DirectSearcher direct = tiering == null ? null : tiering.direct;
        if (tiering == null || direct == null || shared != null || from != 0 || to != text.length()) {
            return searchOutOfLine(mode, text, from, to, bounds, start, lastEnd, groups, shared);
        }
        long match;
        try {
            match = direct.searchAll(text, start, lastEnd, groups, null);
        } catch (GaveUp gaveUp) {
            return tiering.takeOver(gaveUp, new Subject(text, from, to, bounds, lastEnd), start, groups);
        }
        tiering.sample(text, start, to, match);
        return match;
    }

    /**
     * One long method, on purpose. HotSpot never inlines it, so whatever is compiled into it, Matcher's methods stay
     * small enough to be inlined themselves, and a Matcher is not allocated.
     */
    private long searchOutOfLine(
            Mode mode,
            CharSequence text,
            int from,
            int to,
            int bounds,
            int start,
            int lastEnd,
            int[] groups,
            @Nullable Workspace shared) {
        Input input = Input.of(text);
        boolean inRegion = from != 0 || to != text.length();
        Tiering tiering = tiering(mode, input, inRegion);
        DirectSearcher direct = tiering.direct;
        if (direct != null && shared == null) {
            long match;
            try {
                match = direct.searchRegion(text, from, to, bounds, start, lastEnd, groups, null);
            } catch (GaveUp gaveUp) {
                return tiering.takeOver(gaveUp, new Subject(text, from, to, bounds, lastEnd), start, groups);
            }
            tiering.sample(text, start, to, match);
            return match;
        }
        if (tiering.refusesAtOnce(text, start, to)) {
            return Match.NONE;
        }
        Workspace workspace = shared != null ? shared : Workspace.borrow(options.limits());
        try {
            long match = tiering.search(new Subject(text, from, to, bounds, lastEnd), start, groups, workspace);
            if (shared != null && match != Match.NONE) {
                // Scans are not counted, but an operation of many searches must reach its checks. No engine is
                // running by now, so none must be asked to give up.
                workspace.allow(Meter.UNLIMITED);
                workspace.begin(start, 0);
                workspace.spend(1 + (Match.start(match) - start) / UNITS_PER_SCAN_STEP, start);
            }
            return match;
        } finally {
            if (shared == null) {
                workspace.release();
            }
        }
    }

    /** Strings come first, so that most patterns have a short array. */
    private static int place(Mode mode, Input input, boolean inRegion) {
        return (2 * input.ordinal() + (inRegion ? 1 : 0)) * MODES + mode.ordinal();
    }

    private @Nullable Tiering made(int place) {
        @Nullable Tiering[] all = tierings;
        return place < all.length ? all[place] : null;
    }

    private Tiering tiering(Mode mode, Input input, boolean inRegion) {
        int place = place(mode, input, inRegion);
        Tiering tiering = made(place);
        if (tiering == null) {
            tiering =
                    new Tiering(tree.in(input.encoding()), new Request(mode, input, inRegion, anyMatchWillDo), options);
            @Nullable Tiering[] all = tierings;
            all = place < all.length ? all : Arrays.copyOf(all, place + 1);
            all[place] = tiering;
            tierings = all;
        }
        return tiering;
    }

    /** Lets several searches share one timeout and one step limit. Gives null if the pattern has no limits. */
    public @Nullable Workspace beginOperation() {
        return hasLimits ? Workspace.borrow(options.limits()) : null;
    }

    public void endOperation(@Nullable Workspace shared) {
        if (shared != null) {
            shared.release();
        }
    }

    /** The way to replace all matches without a search, if the pattern has one. */
    public @Nullable ClassRuns classRuns() {
        if (!soughtClassRuns) {
            OnePassReplace plan = OnePassReplace.of(tree, options);
            classRuns = plan == null ? null : new ClassRuns(plan);
            soughtClassRuns = true;
        }
        return classRuns;
    }

    public EndFlags endFlags(Mode mode, Encoding encoding) {
        @Nullable EndFlags[] all = endFlags != null ? endFlags : new EndFlags[MODES * Encoding.values().length];
        int place = encoding.ordinal() * MODES + mode.ordinal();
        EndFlags flags = all[place];
        if (flags == null) {
            flags = DeepTrees.walk(tree, () -> new EndFlags(tree.in(encoding), mode, options));
            all[place] = flags;
            endFlags = all;
        }
        return flags;
    }

    /** The plan by which a kind of search of all of such a text runs now. */
    public Decision decision(Mode mode, CharSequence text) {
        return tiering(mode, Input.of(text), false).decision(text);
    }

    /** For tests: whether this kind of search now runs on generated code. */
    public boolean usesGeneratedCode(Mode mode, CharSequence text) {
        return tiering(mode, Input.of(text), false).runsCode()
                || tiering(mode, Input.of(text), true).runsCode();
    }

    /** For tests: plans a kind of search now, as if this had been its traffic. */
    public void promote(Mode mode, CharSequence text, Traffic traffic) {
        tiering(mode, Input.of(text), false).assume(traffic);
        tiering(mode, Input.of(text), true).assume(traffic);
    }

    /** For tests: the work that one search of the whole text counts. */
    public long countSteps(Mode mode, CharSequence text) {
        Workspace workspace = Workspace.borrow(options.limits());
        try {
            tiering(mode, Input.of(text), false).search(Subject.of(text), 0, new int[2 * groupsWritten], workspace);
            return workspace.steps();
        } finally {
            workspace.release();
        }
    }
}
