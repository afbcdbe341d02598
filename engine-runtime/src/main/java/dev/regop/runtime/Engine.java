package dev.regop.runtime;

import dev.regop.ir.Mode;
import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.Encoding;
import dev.regop.ir.text.Utf8Text;
import dev.regop.ir.tree.DeepTrees;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Tree;
import dev.regop.search.Match;
import dev.regop.search.Searcher;
import dev.regop.search.Subject;
import dev.regop.search.scratch.GaveUp;
import dev.regop.search.scratch.Workspace;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Everything that runs one pattern. Threads share it. Nothing is planned before the first search. */
@SuppressWarnings("EnumOrdinal") // unlike an EnumMap, an array by mode can be filled by racing threads
public final class Engine {
    /** Bits of {@link #endFlags}. */
    public static final int HIT_END = 1;

    public static final int REQUIRE_END = 2;

    private static final int UNITS_PER_SCAN_STEP = 64;
    private static final int MODES = Mode.values().length;

    private final Tree tree;
    private final int groupsWritten;
    private final Options options;
    private final List<Finish> finishes;

    // Threads may race to fill these. Whatever is lost is only made again, and all of it is safely published by its
    // final fields.
    private final @Nullable Tiers[] tiers = new Tiers[MODES];
    private @Nullable EndProbe @Nullable [] probes;
    private @Nullable Engine afterEmptyMatch;
    private @Nullable Engine forUtf8;
    private boolean searched;
    private @Nullable ClassRuns classRuns;
    private boolean soughtClassRuns;

    // The generated code for all of a usual text, one load away.
    private @Nullable Searcher hotFind;
    private @Nullable Searcher hotLookingAt;
    private @Nullable Searcher hotMatches;

    Engine(Tree tree, Options options, List<Finish> finishes) {
        this.tree = tree;
        groupsWritten = tree.groupCount();
        this.options = options;
        this.finishes = finishes;
    }

    public static Engine of(Tree parsed, Options options) {
        if (!parsed.goesBeyondJava()) {
            return new Engine(parsed, options, List.of());
        }
        Prepared prepared = DeepTrees.walk(parsed, () -> Prepared.of(parsed, options));
        return new Engine(prepared.tree(), options, prepared.finishes());
    }

    /** How many groups a search writes, which may be one more than the pattern has. */
    public int groupsWritten() {
        return groupsWritten;
    }

    /** Whether the search after an empty match is {@link #afterEmptyMatch}'s, and not this one's from a char further. */
    public boolean retriesAfterEmpty() {
        return tree.rules().retriesAfterEmpty();
    }

    /** The way to replace all matches without a search, if the pattern has one. */
    public @Nullable ClassRuns classRuns() {
        if (!soughtClassRuns) {
            classRuns = ClassRuns.of(tree, options);
            soughtClassRuns = true;
        }
        return classRuns;
    }

    /** An engine that agrees with this one on whether there is a match, and spends nothing on which to report. */
    public Engine forYesOrNo() {
        return finishes.isEmpty() ? this : new Engine(tree, options, List.of());
    }

    /** The engine that finds only matches that end beyond the last one. */
    public Engine afterEmptyMatch() {
        Engine engine = afterEmptyMatch;
        if (engine == null) {
            engine = new Engine(tree.followedBy(Anchor.PAST_LAST_MATCH), options, finishes);
            afterEmptyMatch = engine;
        }
        return engine;
    }

    /**
     * Runs one search, with the arguments and the result of {@link Searcher#search}.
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
        Engine usual = text instanceof String ? this : text instanceof Utf8Text.InArray ? forUtf8 : null;
        Searcher hot = usual == null ? null : usual.hot(mode);
        if (hot == null || shared != null || from != 0 || to != text.length()) {
            return suiting(text).searchInTiers(mode, text, from, to, bounds, start, lastEnd, groups, shared);
        }
        try {
            return hot.searchAll(text, start, lastEnd, groups, null);
        } catch (GaveUp givenUp) {
            return takeOver(givenUp, mode, new Subject(text, from, to, bounds, lastEnd), start, groups);
        }
    }

    private @Nullable Searcher hot(Mode mode) {
        return mode == Mode.FIND ? hotFind : mode == Mode.MATCHES ? hotMatches : hotLookingAt;
    }

    private long takeOver(GaveUp givenUp, Mode mode, Subject subject, int start, int[] groups) {
        Workspace used = givenUp.workspace();
        return suiting(subject.text)
                .tiers(mode)
                .takeOver(subject, start, groups, used != null ? used : Workspace.ofThread(options.limits()));
    }

    /**
     * One long method, on purpose. HotSpot never inlines it, so whatever is compiled into it, Matcher's methods stay
     * small enough to be inlined themselves, and a Matcher is not allocated.
     */
    private long searchInTiers(
            Mode mode,
            CharSequence text,
            int from,
            int to,
            int bounds,
            int start,
            int lastEnd,
            int[] groups,
            @Nullable Workspace shared) {
        boolean inRegion = from != 0 || to != text.length();
        boolean plain = shared == null && finishes.isEmpty() && Tiers.isUsual(text);
        Searcher hot = plain && inRegion && searched ? tiers(mode).usualSearcher(true) : null;
        if (hot != null) {
            try {
                return hot.search(text, from, to, bounds, start, lastEnd, groups, null);
            } catch (GaveUp givenUp) {
                return takeOver(givenUp, mode, new Subject(text, from, to, bounds, lastEnd), start, groups);
            }
        }
        boolean first = !searched && finishes.isEmpty() && FirstSearch.suits(tree, options);
        if (!searched) {
            searched = true;
        }
        if (!first && tiers(mode).refusesAtOnce(text, inRegion, start, to)) {
            return Match.NONE;
        }
        Workspace workspace = shared != null ? shared : Workspace.borrow(options.limits());
        try {
            if (first) {
                long result = FirstSearch.run(
                        tree, mode, new Subject(text, from, to, bounds, lastEnd), start, groups, workspace);
                if (result != FirstSearch.TOO_LONG) {
                    return result;
                }
            }
            long match = run(mode, text, from, to, bounds, start, lastEnd, groups, workspace);
            if (shared != null && match != Match.NONE) {
                // Scans are not counted, but an operation of many searches must reach its checks. No engine is
                // running by now, so none must be asked to hand over.
                workspace.begin(start, 0).spend(1 + (Match.start(match) - start) / UNITS_PER_SCAN_STEP, start);
            }
            Searcher generated = plain && !inRegion ? tiers(mode).usualSearcher(false) : null;
            if (generated != null) {
                switch (mode) {
                    case FIND -> hotFind = generated;
                    case LOOKING_AT -> hotLookingAt = generated;
                    case MATCHES -> hotMatches = generated;
                }
            }
            return match;
        } finally {
            if (shared == null) {
                workspace.release();
            }
        }
    }

    /** Lengths, literals and scanners all depend on the encoding, so bytes get their own plans and their own code. */
    private Engine forUtf8() {
        Engine engine = forUtf8;
        if (engine == null) {
            engine = new Engine(
                    tree.forUtf8(),
                    options,
                    finishes.stream().map(Finish::forUtf8).toList());
            forUtf8 = engine;
        }
        return engine;
    }

    private Engine suiting(CharSequence text) {
        return text instanceof Utf8Text && tree.encoding() == Encoding.UTF_16 ? forUtf8() : this;
    }

    private long run(
            Mode mode,
            CharSequence text,
            int from,
            int to,
            int bounds,
            int start,
            int lastEnd,
            int[] groups,
            Workspace workspace) {
        long match = tiers(mode).search(text, from, to, bounds, start, lastEnd, groups, workspace);
        if (match != Match.NONE && !finishes.isEmpty()) {
            Subject subject = new Subject(text, from, to, bounds, lastEnd);
            for (Finish finish : finishes) {
                match = finish.apply(mode, subject, match, groups, workspace);
            }
        }
        return match;
    }

    /** The groups of a search that was run before. It had to pass the limits then. */
    public int[] groupsOf(Mode mode, CharSequence text, int from, int to, int bounds, int start, int lastEnd) {
        int[] groups = new int[2 * tree.groupCount()];
        Workspace workspace = Workspace.borrow(options.limits().lifted());
        try {
            suiting(text).run(mode, text, from, to, bounds, start, lastEnd, groups, workspace);
            return groups;
        } finally {
            workspace.release();
        }
    }

    List<Finish> finishes() {
        return finishes;
    }

    Tiers tiers(Mode mode) {
        Tiers forMode = tiers[mode.ordinal()];
        if (forMode == null) {
            forMode = new Tiers(DeepTrees.walk(tree, () -> ColdPlan.of(tree, mode, options)));
            tiers[mode.ordinal()] = forMode;
        }
        return forMode;
    }

    /** Runs a search again, to tell {@link #HIT_END} and {@link #REQUIRE_END}. */
    public int endFlags(Mode mode, CharSequence text, int from, int to, int bounds, int start, int lastEnd) {
        Workspace workspace = Workspace.borrow(options.limits());
        try {
            return suiting(text).probe(mode).flags(new Subject(text, from, to, bounds, lastEnd), start, workspace);
        } finally {
            workspace.release();
        }
    }

    private EndProbe probe(Mode mode) {
        @Nullable EndProbe[] made = probes != null ? probes : new EndProbe[MODES];
        EndProbe probe = made[mode.ordinal()];
        if (probe == null) {
            probe = DeepTrees.walk(tree, () -> new EndProbe(tree, mode));
            made[mode.ordinal()] = probe;
            probes = made;
        }
        return probe;
    }

    /** Lets several searches share one timeout and one step limit. Gives null if the pattern has no limits. */
    public @Nullable Workspace beginOperation() {
        return options.limits().any() ? Workspace.borrow(options.limits()) : null;
    }

    public void endOperation(@Nullable Workspace shared) {
        if (shared != null) {
            shared.release();
        }
    }

    /** For tests: the work that one search of the whole text counts. */
    public long countSteps(Mode mode, CharSequence text) {
        Workspace workspace = Workspace.borrow(options.limits());
        try {
            suiting(text).run(mode, text, 0, text.length(), 0, 0, 0, new int[2 * tree.groupCount()], workspace);
            return workspace.steps();
        } finally {
            workspace.release();
        }
    }

    /** For tests: promotes a kind of search now, as if its cold searches had been these. */
    public void promote(Mode mode, CharSequence text, Traffic traffic) {
        suiting(text).searched = true;
        suiting(text).tiers(mode).promoter(text, false).promote(traffic);
        suiting(text).tiers(mode).promoter(text, true).promote(traffic);
    }

    public boolean isLinear() {
        return whyNotLinear() == null;
    }

    public @Nullable String whyNotLinear() {
        Node stateful = tiers(Mode.FIND).cold().studied().facts().stateful();
        return stateful == null ? null : Explanation.obstacle(stateful);
    }

    /** For tests: whether this kind of search now runs on generated code. */
    public boolean usesGeneratedCode(Mode mode, CharSequence text) {
        HotPlan plan = suiting(text).tiers(mode).hotPlan(text);
        return plan != null && plan.searcher() != null;
    }

    public String explain() {
        return Explanation.of(tiers(Mode.FIND), finishes, whyNotLinear());
    }
}
