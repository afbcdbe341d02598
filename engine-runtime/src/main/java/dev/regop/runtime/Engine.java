package dev.regop.runtime;

import dev.regop.ir.Mode;
import dev.regop.ir.fused.Telltale;
import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.Input;
import dev.regop.ir.tree.DeepTrees;
import dev.regop.ir.tree.Tree;
import dev.regop.runtime.plan.Decision;
import dev.regop.runtime.plan.Dialects;
import dev.regop.runtime.plan.OnePassReplace;
import dev.regop.runtime.plan.Options;
import dev.regop.runtime.plan.Request;
import dev.regop.runtime.searcher.ClassRuns;
import dev.regop.search.Match;
import dev.regop.search.Overreading;
import dev.regop.search.Subject;
import dev.regop.search.scratch.Meter;
import dev.regop.search.scratch.Workspace;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Everything that runs one pattern: a {@link Tiering} for each kind of search and of text. Threads share it. Nothing is
 * planned before the first search.
 */
@SuppressWarnings("EnumOrdinal") // unlike an EnumMap, an array can be filled by racing threads
public final class Engine implements IntConsumer {
    private static final int MODES = Mode.values().length;

    private final String regex;
    private final Tree tree;
    private final int groupsWritten;
    private final Options options;
    private final boolean hasLimits;
    private final boolean anyMatchWillDo;

    /** A {@link Telltale}, which the tierings learn. */
    private int telltale;

    // Threads may race to fill these. Whatever is lost is only made again, and all of it is safely published by its
    // final fields.
    private @Nullable Tiering @Nullable [] tierings;
    private @Nullable Engine afterEmptyMatch;
    private @Nullable ClassRuns classRuns;
    private boolean soughtClassRuns;
    private @Nullable EndGlance endGlance;
    private @Nullable EndGlance endGlanceAtBytes;

    private Engine(String regex, Tree tree, Options options, boolean anyMatchWillDo) {
        this.regex = regex;
        this.tree = tree;
        this.options = options;
        this.anyMatchWillDo = anyMatchWillDo;
        hasLimits = options.limits().any();
        groupsWritten = tree.groupCount();
    }

    public static Engine of(String regex, Tree parsed, Options options) {
        Tree tree = parsed.goesBeyondJava() ? DeepTrees.walk(parsed, () -> Dialects.prepare(parsed)) : parsed;
        return new Engine(regex, tree, options, false);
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

    /** Hears of a telltale. */
    @Override
    public void accept(int learnt) {
        telltale = learnt;
    }

    /** Whether a copy of the {@link #telltale()} shows that a search finds nothing. */
    public static boolean refuses(int telltale, Mode mode, CharSequence text, int start, int to) {
        return Telltale.refuses(telltale, mode, text, start, to);
    }

    public int telltale() {
        return telltale;
    }

    /** Whether the search after an empty match is {@link #afterEmptyMatch}'s, and not this one's from a char further. */
    public boolean retriesAfterEmpty() {
        return tree.rules().retriesAfterEmpty();
    }

    /** An engine that agrees with this one on whether there is a match, and spends nothing on which to report. */
    public Engine forYesOrNo() {
        return new Engine(regex, tree, options, true);
    }

    /** The engine that finds only matches that end beyond the last one. */
    public Engine afterEmptyMatch() {
        Engine engine = afterEmptyMatch;
        if (engine == null) {
            engine = new Engine(regex, tree.followedBy(Anchor.PAST_LAST_MATCH), options, anyMatchWillDo);
            afterEmptyMatch = engine;
        }
        return engine;
    }

    /**
     * Runs one search, and gives a {@link Match}. Reading the text must run no user's code. The arguments are those of a {@link Subject}, as plain values so that a hot
     * search needs no object. The match may be marked for {@link Overreading}, and its groups {@link Match#PENDING}.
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
        return tiering(mode, text, isRegion(text, from, to))
                .search(text, from, to, bounds, start, lastEnd, groups, shared);
    }

    /** The same search, for a caller that wants to see what it has noted in the subject. */
    public long search(Mode mode, Subject subject, int start, int[] groups, @Nullable Workspace shared) {
        return Match.plain(tiering(mode, subject.text, isRegion(subject.text, subject.from, subject.to))
                .search(subject, start, groups, shared));
    }

    /** To ask a live text for its length may take a lock, and costs more than a plan for whole texts saves. */
    private static boolean isRegion(CharSequence text, int from, int to) {
        return Input.of(text).isLive() || from != 0 || to != text.length();
    }

    /** The same for a search that is no part of a loop, and whose groups are wanted. */
    public long searchInFull(Mode mode, Subject it, int start, int[] groups, @Nullable Workspace shared) {
        long match = Input.runsUserCode(it.text)
                ? search(mode, it, start, groups, shared)
                : Match.plain(search(mode, it.text, it.from, it.to, it.bounds, start, it.lastEnd, groups, shared));
        if (match != Match.NONE && groupsWritten > 0 && groups[0] == Match.PENDING) {
            findGroups(it, match, groups, shared);
        }
        return match;
    }

    public void findGroups(Subject subject, long match, int[] groups, @Nullable Workspace shared) {
        Workspace workspace = shared != null ? shared : Workspace.ofThread(options.limits());
        workspace.allow(Meter.UNLIMITED);
        tiering(Mode.FIND, subject.text, false).sidePlans().posixRule().resolve(subject, match, groups, workspace);
    }

    /** The {@link EndFlags} of a search that gave {@code match}. */
    public int endFlags(Mode mode, Subject it, int start, long match, boolean patient) {
        int flags = endGlance(it.text).flags(mode, it.text, start, it.to, match, true);
        return flags != EndFlags.UNKNOWN
                ? flags
                : tiering(mode, it.text, false).sidePlans().endFlags().of(it, start, match, patient);
    }

    /** What settles most of {@code hitEnd()} and {@code requireEnd()} without a search. */
    public EndGlance endGlance(CharSequence text) {
        EndGlance made = Input.of(text).readsLongs() ? endGlanceAtBytes : endGlance;
        return made != null ? made : addEndGlance(Input.of(text));
    }

    private EndGlance addEndGlance(Input input) {
        EndGlance made = DeepTrees.walk(tree, () -> new EndGlance(tree.in(input.encoding())));
        if (input.readsLongs()) {
            endGlanceAtBytes = made;
        } else {
            endGlance = made;
        }
        return made;
    }

    /** Tells operators that a limit has stopped a search. */
    public void reportLimit(RuntimeException stop) {
        Events.report(Incident.LIMIT, regex, String.valueOf(stop.getMessage()), options.usesBackground());
    }

    public Tiering tiering(Mode mode, CharSequence text, boolean inRegion) {
        Input input = Input.of(text);
        // Strings come first, so that most patterns have a short array.
        int place = (2 * input.ordinal() + (inRegion ? 1 : 0)) * MODES + mode.ordinal();
        @Nullable Tiering[] all = tierings;
        Tiering tiering = all != null && place < all.length ? all[place] : null;
        return tiering != null ? tiering : add(place, mode, input, inRegion);
    }

    private Tiering add(int place, Mode mode, Input input, boolean inRegion) {
        Tiering tiering = new Tiering(
                this, new Request(regex, tree.in(input.encoding()), options, mode, input, inRegion, anyMatchWillDo));
        @Nullable Tiering[] all = tierings;
        all = all == null ? new Tiering[place + 1] : place < all.length ? all : Arrays.copyOf(all, place + 1);
        all[place] = tiering;
        tierings = all;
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

    /** The plan by which {@code find()} on a string runs now. */
    public Decision decision() {
        return tiering(Mode.FIND, "", false).decision("");
    }

    /** For tests: whether this kind of search now runs on generated code. */
    public boolean usesGeneratedCode(Mode mode, CharSequence text) {
        return tiering(mode, text, false).runsCode()
                || tiering(mode, text, true).runsCode();
    }

    /** For tests: the work that one search of the whole text counts. */
    public long countSteps(Mode mode, CharSequence text) {
        Workspace workspace = Workspace.borrow(options.limits());
        try {
            searchInFull(mode, Subject.of(text), 0, new int[2 * groupsWritten], workspace);
            return workspace.steps();
        } finally {
            workspace.release();
        }
    }
}
