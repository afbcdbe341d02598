package dev.regop.conformance.jdk.bugs;

import dev.regop.conformance.model.Groups;
import dev.regop.conformance.model.Input;
import dev.regop.ir.Mode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A slow matcher in which each of the JDK's bugs is a switch. With all of them on it gives the JDK's answers, end flags
 * and crashes; with none, regop's. This class keeps what lasts from one search to the next.
 */
public final class BuggyMatcher {
    private static final int NONE = -1;

    private final Predicate<JdkBug> bugs;

    /** Where the next {@code find()} starts. */
    private int position;

    /** Where the last match ended, as far as the JDK knows; 0 before any. */
    private int matchEnd;

    private boolean afterEmptyMatch;

    /** Where {@code \G} holds. */
    private int lastEnd = NONE;

    private boolean hitEnd;
    private boolean requireEnd;

    public BuggyMatcher(Predicate<JdkBug> bugs) {
        this.bugs = bugs;
    }

    /** Every match that the input asks for. */
    public List<Groups> answer(Spelling pattern, Input input) {
        List<Groups> found = new ArrayList<>();
        Groups match = search(pattern, input);
        while (match != null) {
            found.add(match);
            match = input.mode() == Mode.FIND && !input.isEnough(found) ? search(pattern, input) : null;
        }
        return found;
    }

    /** The next {@code find()} will start at {@code index}, or at the start of the region if that is later. */
    public void reset(int index) {
        position = index;
        afterEmptyMatch = false;
        lastEnd = NONE;
        matchEnd = 0;
    }

    /** One call of {@code find()}, {@code lookingAt()} or {@code matches()}. */
    public @Nullable Groups search(Spelling pattern, Input input) {
        boolean finds = input.mode() == Mode.FIND;
        int start = finds ? Math.max(input.from(), position + (afterEmptyMatch ? 1 : 0)) : input.from();
        if (start > input.to()) {
            return null;
        }
        BuggySearch search = new BuggySearch(pattern, input, bugs, lastEnd == NONE ? start : lastEnd, matchEnd);
        Groups match = search.from(start);
        hitEnd = search.hitEnd;
        requireEnd = search.requireEnd;
        if (match != null) {
            matchEnd = match.end(0);
        } else if (bugs.test(JdkBug.POSITION_AFTER_FAILURE)) {
            matchEnd = search.submatchEnd;
        }
        position = matchEnd;
        lastEnd = position;
        afterEmptyMatch = match != null
                ? match.start(0) == match.end(0)
                : afterEmptyMatch && finds && !bugs.test(JdkBug.REVIVED_EMPTY_MATCH);
        return match;
    }

    public boolean hitEnd() {
        return hitEnd;
    }

    public boolean requireEnd() {
        return requireEnd;
    }
}
