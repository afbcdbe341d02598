package dev.regop.runtime.plan;

import dev.regop.ir.text.Input;
import org.jspecify.annotations.Nullable;

/**
 * What the searches of one {@link Request} have looked like. A plan is fitted to it; other traffic only runs slower.
 *
 * @param input the narrowest kind that covers the recent texts
 * @param work all that has been done so far, in steps of the interpreter
 * @param meanSkip how many starts a search passes over before its match or the end; infinite until that is known
 * @param rereadShare the share of searches that a backtracker gave up
 * @param failsDearly whether searches mostly pass over their text, and a warm plan has taken many steps for each unit of it
 * @param dfaThrashes whether a DFA's states have kept overflowing its cache
 * @param refusal why the last plan could not be built, if it could not
 * @param pace the recent work, in steps for each millisecond of the clock
 * @param backlogMillis about how long HotSpot has yet to work on other patterns' code
 * @param counts what the recent texts were made of
 */
public record Traffic(
        Input input,
        long work,
        double meanSkip,
        double rereadShare,
        boolean failsDearly,
        boolean dfaThrashes,
        @Nullable String refusal,
        double pace,
        double backlogMillis,
        UnitCounts counts) {
    /** A scan has to pass about this many units to make up for starting it. */
    private static final int UNITS_THAT_PAY = 12;

    /** A search that is given up has wasted more than this many cost in the DFA. */
    private static final double SEARCHES_PER_REREAD = 16;

    /** The same for the memo, which is several times slower. */
    private static final double SEARCHES_PER_REREAD_FOR_MEMO = 4;

    private static final int VERY_LONG = 2048;

    /** With a smaller share of other chars, it pays to narrow a text to bytes. */
    static final double NEARLY_LATIN_1 = 0.003;

    /** Traffic must pass a threshold by this factor to change a plan, so that traffic near one does not flap. */
    private static final int MARGIN = 2;

    /** Traffic whose pace holds nothing back. */
    public Traffic(
            Input input,
            long work,
            double meanSkip,
            double rereadShare,
            boolean dfaThrashes,
            @Nullable String refusal) {
        this(
                input,
                work,
                meanSkip,
                rereadShare,
                false,
                dfaThrashes,
                refusal,
                Double.POSITIVE_INFINITY,
                0,
                new UnitCounts());
    }

    /** For a pattern that is hot already, and stays so. */
    public Traffic atAnyPace() {
        return new Traffic(
                input,
                work,
                meanSkip,
                rereadShare,
                failsDearly,
                dfaThrashes,
                refusal,
                Double.POSITIVE_INFINITY,
                0,
                counts);
    }

    Traffic ofAnyKind(Input kind) {
        return new Traffic(
                kind, work, meanSkip, rereadShare, failsDearly, dfaThrashes, refusal, pace, backlogMillis, counts);
    }

    /** For a plan that a search is waiting for, which must be the cheapest. */
    public Traffic withoutWork() {
        return new Traffic(input, 0, meanSkip, rereadShare, dfaThrashes, refusal);
    }

    public Traffic withoutRereads() {
        return new Traffic(input, work, meanSkip, 0, failsDearly, dfaThrashes, refusal, pace, backlogMillis, counts);
    }

    /** Before the first search. */
    public static Traffic none(Input input) {
        return new Traffic(input, 0, Double.POSITIVE_INFINITY, 0, false, null);
    }

    public Traffic refused(String reason) {
        return new Traffic(
                input, work, meanSkip, rereadShare, failsDearly, dfaThrashes, reason, pace, backlogMillis, counts);
    }

    /** Whether matches lie so close to where searches start that a prefilter would not skip anything. */
    boolean matchesAreDense() {
        return meanSkip < UNITS_THAT_PAY;
    }

    private boolean hasVeryLongTexts() {
        return counts.units() > 0 && counts.meanLength() >= VERY_LONG;
    }

    boolean oftenRereads() {
        return rereadShare * SEARCHES_PER_REREAD >= 1;
    }

    boolean mostlyRereads() {
        return rereadShare * SEARCHES_PER_REREAD_FOR_MEMO >= 1;
    }

    /** Whether a plan that was made for the earlier traffic is worth making again. */
    public boolean hasChangedFrom(Traffic earlier) {
        boolean densityHasChanged =
                earlier.matchesAreDense() ? meanSkip > UNITS_THAT_PAY * MARGIN : meanSkip * MARGIN < UNITS_THAT_PAY;
        boolean textsHaveGrown = hasVeryLongTexts() && earlier.counts.meanLength() * MARGIN < VERY_LONG;
        boolean scriptHasChanged = hasVeryLongTexts()
                && earlier.counts.shareBeyondLatin1() < NEARLY_LATIN_1
                && counts.shareBeyondLatin1() > NEARLY_LATIN_1 * MARGIN;
        return densityHasChanged
                || scriptHasChanged
                || textsHaveGrown
                || input != earlier.input
                || oftenRereads() != earlier.oftenRereads()
                || mostlyRereads() != earlier.mostlyRereads()
                || dfaThrashes != earlier.dfaThrashes
                || earlier.refusal != null;
    }
}
