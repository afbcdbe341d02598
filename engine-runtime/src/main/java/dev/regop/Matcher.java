package dev.regop;

import dev.regop.ir.Mode;
import dev.regop.ir.text.Encoding;
import dev.regop.ir.text.Input;
import dev.regop.runtime.EndFlags;
import dev.regop.runtime.Engine;
import dev.regop.runtime.Rereading;
import dev.regop.runtime.searcher.ClassRuns;
import dev.regop.search.Bounds;
import dev.regop.search.Match;
import dev.regop.search.Subject;
import dev.regop.search.scratch.Workspace;
import java.util.ConcurrentModificationException;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Searches one input for one {@link Pattern}, with the methods and the state rules of {@code java.util.regex.Matcher}.
 * It is for one thread at a time.
 *
 * <p>A method that describes the match throws {@link IllegalStateException} if there is none,
 * {@link IndexOutOfBoundsException} for a group number that the pattern lacks, and {@link IllegalArgumentException}
 * for such a name. A method that searches may throw {@link MatchLimitException}.
 */
public final class Matcher implements MatchResult {
    // Servers make a matcher per line, so this object is kept small, and the methods that search never hand it to
    // other code: once they are inlined, HotSpot need not allocate it at all.

    private static final int BOUNDS = Bounds.TRANSPARENT | Bounds.NOT_ANCHORING;

    /** There is a match, from {@link #start} to {@link #end}. */
    private static final int HAS_MATCH = 1 << 2;

    /** Its groups, 0 among them, can be read. {@link #usePattern} takes them away and leaves the match. */
    private static final int HAS_GROUPS = 1 << 3;

    /** There was a search since the last reset, so {@code \G} holds at {@link #end}. */
    private static final int SEARCHED = 1 << 4;

    /** The fields still hold the arguments of the last search. */
    private static final int HOLDS_LAST_SEARCH = 1 << 5;

    /** That search was run by the engine for the search after an empty match. */
    private static final int AFTER_EMPTY = 1 << 6;

    /** That search has told {@link #endFlags}, which lie above this bit. They outlive a reset. */
    private static final int TOLD_END = 1 << 7;

    private static final int END_FLAGS_SHIFT = 8;
    private static final int END_STATE = TOLD_END | (EndFlags.HIT_END | EndFlags.REQUIRE_END) << END_FLAGS_SHIFT;

    /** The mode of that search lies above the flags. */
    private static final int MODE_SHIFT = 10;

    private static final Mode[] MODES = Mode.values();

    private Pattern pattern;
    private CharSequence text;
    private int[] groups;

    /** The thread that {@link #groups} belongs to, if it is one of the {@link LentGroups}. */
    private @Nullable Thread lender;

    private int ticket;
    private int state;
    private int from;
    private int to;

    // The last match that succeeded, which a failed search leaves in place because the next find() goes on from it.
    private int start = -1;
    private int end;

    private int appendPosition;

    /** Counts what moves this matcher, to catch a callback that does so. */
    private int moves;

    private int searchStart;
    private int searchLastEnd;

    /** What the region of a live text held at the last search, where to copy that is quicker than to settle the flags. */
    private @Nullable String searched;

    private @Nullable PastSearch pastSearch;
    private @Nullable Rereading rereading;

    private Matcher(Pattern pattern, CharSequence text, int[] groups) {
        this.pattern = pattern;
        this.text = text;
        this.to = text.length();
        this.groups = groups;
        noteLoan();
    }

    /** The groups are taken here, and not by the first search, which would then be too large to be inlined. */
    static Matcher of(Pattern pattern, CharSequence text) {
        return new Matcher(pattern, text, LentGroups.take(pattern, text));
    }

    /** Returns a replacement that stands for exactly {@code text}, with its {@code $} and {@code \} escaped. */
    public static String quoteReplacement(String text) {
        return Template.quote(text);
    }

    // Searching

    /** Tells whether the pattern matches the whole region. */
    public boolean matches() {
        return searchAtRegionStart(Mode.MATCHES);
    }

    /** Tells whether the pattern matches at the start of the region. */
    public boolean lookingAt() {
        return searchAtRegionStart(Mode.LOOKING_AT);
    }

    /** Looks for the next match: from the end of the last one, or one char further on if that one was empty. In Perl
     * syntax, a match that is not empty may start at the same place as an empty one. */
    public boolean find() {
        return settled(findNext(null));
    }

    /**
     * Resets this matcher, its region included, and looks for a match from {@code index} on.
     *
     * @throws IndexOutOfBoundsException if the index is outside the input
     */
    public boolean find(int index) {
        Objects.checkFromToIndex(index, index, text.length());
        reset();
        return settled(search(Mode.FIND, 0, Encoding.of(text).edgeFrom(text, index), null));
    }

    /**
     * Returns the matches that {@link #find()} has yet to give, each as {@link #toMatchResult()} would. The stream
     * throws {@link ConcurrentModificationException} if anything else moves this matcher while it is consumed.
     */
    public Stream<MatchResult> results() {
        return StreamSupport.stream(new ResultSpliterator(this), false);
    }

    private boolean searchAtRegionStart(Mode mode) {
        start = -1; // As on the JDK, find() no longer steps over an earlier empty match.
        return settled(search(mode, 0, from, null));
    }

    /** An input that can be edited has to tell hitEnd() and requireEnd() before it is. */
    void settleEnd() {
        if (Input.of(text).isLive() && has(HOLDS_LAST_SEARCH)) {
            boolean copies =
                    (state & BOUNDS) == 0 && PastSearch.isCheapToCopy(text, from, to, searchStart, lastMatch());
            if (glance(!copies)) {
                return;
            }
            if (copies) {
                searched = PastSearch.copy(text, from, to);
            } else {
                lastSearch().settle();
            }
        }
    }

    private boolean settled(boolean found) {
        settleEnd();
        return found;
    }

    boolean findNext(@Nullable Workspace shared) {
        int next = Math.max(from, end);
        int afterEmpty = 0;
        if (start == end) {
            if (end == to) {
                state &= ~HAS_GROUPS; // The JDK keeps the empty match at the end, without its groups.
                return false;
            }
            if (pattern.engine().retriesAfterEmpty()) {
                afterEmpty = AFTER_EMPTY;
            } else {
                next = Encoding.of(text).edgeFrom(text, next + 1);
            }
        }
        return search(Mode.FIND, afterEmpty, next, shared);
    }

    private boolean search(Mode mode, int afterEmpty, int at, @Nullable Workspace shared) {
        int bounds = state & BOUNDS;
        int lastEnd = has(SEARCHED) ? end : at;
        if (!holdsGroups()) {
            takeGroups();
        }
        // Noted first, so that a search that throws leaves no match, and nothing to run again for hitEnd().
        noteSearch(mode, afterEmpty, at, lastEnd);
        long match;
        try {
            if (Input.runsUserCode(text) || rereading != null) {
                match = searchSubject(mode, new Subject(text, from, to, bounds, lastEnd), at, shared);
            } else if (Engine.refuses(pattern.telltale, mode, text, at, to)) {
                state |= HOLDS_LAST_SEARCH;
                return false; // Without a look at the engine, which is in no cache.
            } else {
                match = lastEngine().search(mode, text, from, to, bounds, at, lastEnd, groups, shared);
                state |= HOLDS_LAST_SEARCH;
            }
        } catch (RuntimeException stop) {
            // A method of this matcher would not be inlined here, and every matcher would be allocated.
            match = ThrownSearch.recover(
                    stop, pattern, afterEmpty, mode, new Subject(text, from, to, bounds, lastEnd), at, groups, shared);
            state |= TOLD_END;
        }
        if (match < 0) {
            if (match == Match.NONE) {
                pattern.copyTelltale();
                return false;
            }
            rereading = new Rereading();
            match = rereading.note(match, to);
        }
        start = Match.start(match);
        end = Match.end(match);
        state |= HAS_MATCH | HAS_GROUPS;
        return true;
    }

    private long searchSubject(Mode mode, Subject subject, int at, @Nullable Workspace shared) {
        long match = rereading != null && mode == Mode.FIND
                ? rereading.find(lastEngine(), subject, at, groups, shared)
                : lastEngine().search(mode, subject, at, groups, shared);
        state |= subject.toldEnd ? TOLD_END | EndFlags.toldBy(subject) << END_FLAGS_SHIFT : HOLDS_LAST_SEARCH;
        return match;
    }

    @SuppressWarnings("EnumOrdinal") // Read back through MODES only; a field for the mode would take 8 more bytes.
    private void noteSearch(Mode mode, int afterEmpty, int at, int lastEnd) {
        state = (state & BOUNDS) | SEARCHED | afterEmpty | mode.ordinal() << MODE_SHIFT;
        searchStart = at;
        searched = null;
        searchLastEnd = lastEnd;
        moves++;
    }

    private void takeGroups() {
        groups = LentGroups.take(pattern, text);
        noteLoan();
    }

    private void noteLoan() {
        if (LentGroups.isLent(groups)) {
            lender = Thread.currentThread();
            ticket = LentGroups.ticketOf(groups);
        } else {
            lender = null;
        }
    }

    /** Whether nobody else has written to the array of groups, or can while this thread uses it. */
    private boolean holdsGroups() {
        return lender == null || (lender == Thread.currentThread() && ticket == LentGroups.ticketOf(groups));
    }

    // The match

    /** Tells whether there is a match to describe. */
    public boolean hasMatch() {
        return has(HAS_MATCH);
    }

    /** Returns the index of the first char of the match. */
    @Override
    public int start() {
        requireMatch(hasMatch());
        return start;
    }

    /** Returns the index of the first char of a group, or -1 if it took no part. Group 0 is the whole match. */
    @Override
    public int start(int group) {
        return !canRead(group) ? -1 : group == 0 ? start : groupEdge(2 * group - 2);
    }

    /** Returns the index of the first char of a named group, or -1 if it took no part. */
    public int start(String name) {
        return start(groupNumber(name));
    }

    /** Returns the index after the last char of the match. */
    @Override
    public int end() {
        requireMatch(hasMatch());
        return end;
    }

    /** Returns the index after the last char of a group, or -1 if it took no part. */
    @Override
    public int end(int group) {
        return !canRead(group) ? -1 : group == 0 ? end : groupEdge(2 * group - 1);
    }

    /** Returns the index after the last char of a named group, or -1 if it took no part. */
    public int end(String name) {
        return end(groupNumber(name));
    }

    /** Returns the text of the match. */
    @Override
    @SuppressWarnings("NullAway") // Null after usePattern only, as on the JDK; no caller should have to check for it.
    public String group() {
        return group(0);
    }

    /** Returns the text of a group, or null if it took no part. */
    @Override
    public @Nullable String group(int group) {
        int groupStart = start(group);
        return groupStart < 0 ? null : Input.of(text).slice(text, groupStart, end(group));
    }

    /** Returns the text of a named group, or null if it took no part. */
    public @Nullable String group(String name) {
        return group(groupNumber(name));
    }

    /** Returns the number of capturing groups in the pattern, not counting group 0. */
    @Override
    public int groupCount() {
        return pattern.groupCount();
    }

    /** Returns the number of each named group. The map cannot be changed. */
    public Map<String, Integer> namedGroups() {
        return pattern.namedGroups();
    }

    /** Returns a copy of the match, which later searches and later edits of the input leave alone. */
    public MatchResult toMatchResult() {
        return new Snapshot(this, text);
    }

    /**
     * Tells whether the last search looked at the end of the input, so that more input could have changed its result.
     * On UTF-8 this is worked out from the bytes when it is asked, so ask before changing them.
     */
    public boolean hitEnd() {
        return (endFlags() & EndFlags.HIT_END) != 0;
    }

    /** Tells whether more input could turn the last match into a failure. It is worked out like {@link #hitEnd()}. */
    public boolean requireEnd() {
        return (endFlags() & EndFlags.REQUIRE_END) != 0;
    }

    private int endFlags() {
        if (has(HOLDS_LAST_SEARCH) && hasMatch() && searchStart > from && start < clearBefore()) {
            return 0;
        }
        boolean isKnown = has(TOLD_END) || (has(HOLDS_LAST_SEARCH) && searched == null && glance(true));
        return isKnown ? state >> END_FLAGS_SHIFT : lastSearch().endFlags();
    }

    private int clearBefore() {
        if (pastSearch == null) {
            pastSearch = new PastSearch();
        }
        return pastSearch.clearBefore(pattern.engine(), text, from, to);
    }

    /** Notes the flags of the last search if a glance shows them, and tells whether it does. */
    private boolean glance(boolean mayWalk) {
        int flags = pattern.engine().endGlance(text).flags(lastMode(), text, searchStart, to, lastMatch(), mayWalk);
        if (flags != EndFlags.UNKNOWN) {
            state = (state & ~HOLDS_LAST_SEARCH) | TOLD_END | flags << END_FLAGS_SHIFT;
        }
        return flags != EndFlags.UNKNOWN;
    }

    private long lastMatch() {
        return hasMatch() ? Match.of(start, end) : Match.NONE;
    }

    /** Must come before any change to the pattern, the text, the region or its bounds, since hitEnd() outlives them. */
    private void setLastSearchAside() {
        if (has(HOLDS_LAST_SEARCH)) {
            lastSearch();
        }
        if (pastSearch != null) {
            pastSearch.endLoop();
        }
    }

    private PastSearch lastSearch() {
        PastSearch past = pastSearch != null ? pastSearch : new PastSearch();
        if (has(HOLDS_LAST_SEARCH)) {
            past.set(lastEngine(), lastMode(), text, from, to, state & BOUNDS, searchStart, searchLastEnd, lastMatch());
            if (searched != null) {
                past.useCopy(searched);
            }
            state &= ~HOLDS_LAST_SEARCH;
            pastSearch = past;
        }
        return past;
    }

    private boolean canRead(int group) {
        requireMatch(hasMatch());
        requireGroup(group, pattern.groupCount());
        return has(HAS_GROUPS);
    }

    private int groupEdge(int index) {
        if (!holdsGroups()) {
            ownGroups();
        }
        if (groups[index] == Match.PENDING) {
            findGroups();
        }
        return groups[index];
    }

    private void findGroups() {
        Subject subject = new Subject(text, from, to, state & BOUNDS, searchLastEnd);
        pattern.engine().findGroups(subject, Match.of(start, end), groups, null);
    }

    /** Replaces a lent array by one of this matcher's own, with the groups of its match. */
    private void ownGroups() {
        int[] own = new int[2 * pattern.engine().groupsWritten()];
        lastEngine().search(lastMode(), text, from, to, state & BOUNDS, searchStart, searchLastEnd, own, null);
        groups = own;
        lender = null;
    }

    private Mode lastMode() {
        return MODES[state >>> MODE_SHIFT];
    }

    private Engine lastEngine() {
        return has(AFTER_EMPTY) ? pattern.engine().afterEmptyMatch() : pattern.engine();
    }

    private int groupNumber(String name) {
        Objects.requireNonNull(name, "name");
        requireMatch(hasMatch());
        return pattern.groupNumber(name, this);
    }

    static void requireMatch(boolean hasMatch) {
        if (!hasMatch) {
            throw new IllegalStateException("No match found");
        }
    }

    static void requireGroup(int group, int groupCount) {
        if (group < 0 || group > groupCount) {
            throw new IndexOutOfBoundsException("No group " + group);
        }
    }

    // Replacing

    /**
     * Resets this matcher and returns the input with every match replaced. In the replacement, {@code $1} and
     * {@code ${name}} stand for groups, and a backslash takes the next character as it is. It is only looked at if
     * something matches. One timeout and one step limit cover the whole call.
     *
     * @throws IllegalArgumentException if the replacement is malformed or has a group name that the pattern lacks
     * @throws IndexOutOfBoundsException if it has a group number that the pattern lacks
     */
    public String replaceAll(String replacement) {
        ClassRuns runs = pattern.engine().classRuns();
        if (runs == null || !ClassRuns.suits(replacement) || !TextBuffer.copiesWhole(text)) {
            return Replacer.inString(this, replacement, null, true);
        }
        String string = text.toString();
        long last = runs.lastMatch(string);
        endAfter(last);
        return last == Match.NONE ? string : TextBuffer.replaceRuns(string, runs, replacement);
    }

    /** Leaves this matcher as replacing each match up to this last one would, with a search after it that failed. */
    private void endAfter(long last) {
        reset();
        start = Match.start(last);
        end = Math.max(0, Match.end(last));
        appendPosition = end;
        noteSearch(Mode.FIND, 0, end, end);
        state |= HOLDS_LAST_SEARCH;
    }

    /**
     * As {@link #replaceAll(String)}, with the replacement that {@code replacer} returns for each match. Its argument
     * is only valid during that call, and its time counts towards the timeout.
     *
     * @throws ConcurrentModificationException if the replacer moves this matcher
     */
    public String replaceAll(Function<MatchResult, String> replacer) {
        return Replacer.inString(this, null, Objects.requireNonNull(replacer, "replacer"), true);
    }

    /** As {@link #replaceAll(String)}, for the first match only. */
    public String replaceFirst(String replacement) {
        return Replacer.inString(this, Objects.requireNonNull(replacement, "replacement"), null, false);
    }

    /** As {@link #replaceAll(Function)}, for the first match only. */
    public String replaceFirst(Function<MatchResult, String> replacer) {
        return Replacer.inString(this, null, Objects.requireNonNull(replacer, "replacer"), false);
    }

    /**
     * As {@link #replaceAll(String)}, with the result in UTF-8. If the input is bytes, those outside the matches and those
     * of groups are copied as they are, malformed or not.
     */
    public byte[] replaceAllUtf8(String replacement) {
        return Replacer.inUtf8(this, replacement, true);
    }

    /** As {@link #replaceAllUtf8}, for the first match only. */
    public byte[] replaceFirstUtf8(String replacement) {
        return Replacer.inUtf8(this, replacement, false);
    }

    /**
     * Appends the input between the last match that was appended and this one, then the replacement, read as by
     * {@link #replaceAll(String)}. A bad replacement appends nothing.
     */
    public Matcher appendReplacement(StringBuilder out, String replacement) {
        requireMatch(hasMatch());
        pattern.template(replacement).appendAfter(appendPosition, out, this, text);
        return markAppended();
    }

    /** As {@link #appendReplacement(StringBuilder, String)}. */
    public Matcher appendReplacement(StringBuffer out, String replacement) {
        StringBuilder part = new StringBuilder();
        appendReplacement(part, replacement);
        out.append(part);
        return this;
    }

    /** Appends the input after the last match that was appended, and returns {@code out}. */
    public StringBuilder appendTail(StringBuilder out) {
        return Input.of(text).append(text, appendPosition, text.length(), out);
    }

    /** As {@link #appendTail(StringBuilder)}. */
    public StringBuffer appendTail(StringBuffer out) {
        return out.append(appendTail(new StringBuilder()));
    }

    Matcher markAppended() {
        appendPosition = end;
        moves++;
        return this;
    }

    CharSequence text() {
        return text;
    }

    int moves() {
        return moves;
    }

    void requireUnmovedSince(int movesBefore) {
        if (moves != movesBefore) {
            throw new ConcurrentModificationException("The matcher was moved while it was going through its matches");
        }
    }

    // What is searched

    /** Returns the pattern that this matcher looks for. */
    public Pattern pattern() {
        return pattern;
    }

    /**
     * Goes on from the same position with another pattern. The groups of the last match are lost.
     *
     * @throws IllegalArgumentException if the pattern is null
     */
    public Matcher usePattern(Pattern newPattern) {
        if (newPattern == null) {
            throw new IllegalArgumentException("The pattern must not be null");
        }
        setLastSearchAside();
        pattern = newPattern;
        rereading = null;
        if (lender != null || groups.length / 2 != newPattern.engine().groupsWritten()) {
            takeGroups();
        }
        state &= ~HAS_GROUPS;
        moves++;
        return this;
    }

    /** Forgets the match, the position and the region. The kind of bounds stays. */
    public Matcher reset() {
        return reset(text);
    }

    /** As {@link #reset()}, with another input. */
    @SuppressWarnings("ReferenceEquality")
    public Matcher reset(CharSequence input) {
        int length = input.length();
        setLastSearchAside();
        if (pastSearch != null && input != text) {
            pastSearch.releaseInput();
        }
        text = input;
        rereading = null;
        if (lender != null && !LentGroups.suits(input)) {
            takeGroups();
        }
        state &= BOUNDS | END_STATE;
        from = 0;
        to = length;
        start = -1;
        end = 0;
        appendPosition = 0;
        moves++;
        return this;
    }

    /**
     * Resets this matcher and confines its matches to the chars from {@code start} to just before {@code end}. In
     * UTF-8, an edge inside a character moves inwards.
     *
     * @throws IndexOutOfBoundsException if that is not a range of the input
     */
    public Matcher region(int start, int end) {
        Objects.checkFromToIndex(start, end, text.length());
        reset();
        from = Encoding.of(text).edgeFrom(text, start);
        to = Math.max(from, Encoding.of(text).edgeUpTo(text, end));
        return this;
    }

    /** Returns the index of the first char of the region. */
    public int regionStart() {
        return from;
    }

    /** Returns the index after the last char of the region. */
    public int regionEnd() {
        return to;
    }

    /** Tells whether lookaround and {@code \b} see past the region. At first they do not. */
    public boolean hasTransparentBounds() {
        return has(Bounds.TRANSPARENT);
    }

    /** Sets whether lookaround and {@code \b} see past the region. */
    public Matcher useTransparentBounds(boolean transparent) {
        return setBounds(Bounds.TRANSPARENT, transparent);
    }

    /** Tells whether {@code ^} and {@code $} match at the edges of the region. At first they do. */
    public boolean hasAnchoringBounds() {
        return !has(Bounds.NOT_ANCHORING);
    }

    /** Sets whether {@code ^} and {@code $} match at the edges of the region. */
    public Matcher useAnchoringBounds(boolean anchoring) {
        return setBounds(Bounds.NOT_ANCHORING, !anchoring);
    }

    private Matcher setBounds(int bit, boolean on) {
        // Under other bounds, the groups could not be found again.
        if (has(HAS_GROUPS) && lender != null) {
            ownGroups();
        }
        if (has(HAS_GROUPS) && groups.length > 0 && groups[0] == Match.PENDING) {
            findGroups();
        }
        rereading = null;
        setLastSearchAside();
        state = on ? state | bit : state & ~bit;
        return this;
    }

    private boolean has(int bit) {
        return (state & bit) != 0;
    }

    /** Describes the pattern, the region and the match, for debugging. */
    @Override
    public String toString() {
        String match = has(HAS_GROUPS) ? group() : "";
        return "dev.regop.Matcher[pattern=" + pattern + " region=" + from + "," + to + " lastmatch=" + match + "]";
    }
}
