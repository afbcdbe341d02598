package dev.regop.conformance.jdk.bugs;

import dev.regop.conformance.model.Groups;
import dev.regop.conformance.model.Input;
import dev.regop.conformance.model.OverBudget;
import dev.regop.conformance.reference.Window;
import dev.regop.ir.Mode;
import dev.regop.ir.text.CodePointSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One search of a {@link BuggyMatcher}: its starts, and the parts that hold other parts.
 *
 * <p>As in the reference matcher, {@code rest} stands for the rest of the pattern. But the groups are changed in place,
 * since a leak is a change that is not undone.
 */
final class BuggySearch {
    static final int FAILED = -1;

    /** It has to follow the JDK wherever that answers within its own budget, and not every step reads. */
    private static final int STEP_BUDGET = 5_000_000;

    final Spelling pattern;
    final Input input;
    final Predicate<JdkBug> bugs;
    final int lastEnd;
    Groups groups;

    /** The groups as they would be if nothing leaked. */
    Groups groupsOnPath;

    /** Where a body that is matched by itself last ended: that of a simple loop, a lookahead or an atomic group. */
    int submatchEnd;

    int matchStart;
    boolean hitEnd;
    boolean requireEnd;

    private final BuggyLeaves leaves;
    private final BuggyLoops loops;
    private int steps;

    BuggySearch(Spelling pattern, Input input, Predicate<JdkBug> bugs, int lastEnd, int submatchEnd) {
        this.pattern = pattern;
        this.input = input;
        this.bugs = bugs;
        this.lastEnd = lastEnd;
        this.submatchEnd = submatchEnd;
        groups = Groups.unset(pattern.groupCount);
        groupsOnPath = groups;
        leaves = new BuggyLeaves(this);
        loops = new BuggyLoops(this, leaves);
    }

    boolean has(JdkBug bug) {
        return bugs.test(bug);
    }

    @Nullable
    Groups from(int start) {
        if (input.mode() != Mode.FIND || pattern.startsWithAnchor(!has(JdkBug.END_AFTER_GROUPED_ANCHOR))) {
            return attempt(start, pattern.root, start) ? groups.with(0, matchStart, submatchEnd) : null;
        }
        Part.Word word = pattern.scannedWord();
        boolean byUnits = !pattern.heedsPairs && word == null;
        boolean stepsAcrossEnd = pattern.heedsPairs && has(JdkBug.REGION_CUTS_PAIR);
        Window region = stepsAcrossEnd ? new Window(input, 0, input.text().length()) : new Window(input);
        int lastStart = input.to()
                - (word == null ? pattern.roomWanted : word.characters().size());
        for (int pos = start; pos <= lastStart; ) {
            boolean found = (word != null && splitsPair(pos) && has(JdkBug.LITERAL_FROM_INSIDE_PAIR))
                    ? attemptFromPairsStart(word, pos)
                    : attempt(pos, pattern.root, pos);
            if (found) {
                return groups.with(0, pos, submatchEnd);
            }
            int next = pos < input.to() ? region.after(pos) : pos + 1;
            if (byUnits && next == pos + 2 && pos < lastStart && matchesInsidePair(pos + 1)) {
                return groups.with(0, pos + 1, submatchEnd);
            }
            pos = next;
        }
        hitEnd = true;
        return null;
    }

    private boolean matchesInsidePair(int pos) {
        boolean hitBefore = hitEnd;
        boolean requiredBefore = requireEnd;
        boolean found = has(JdkBug.START_INSIDE_PAIR) && attempt(pos, pattern.root, pos);
        if (!found && !has(JdkBug.END_AFTER_START_INSIDE_PAIR)) {
            hitEnd = hitBefore;
            requireEnd = requiredBefore;
        }
        return found;
    }

    /** The word is compared from the start of the pair, but its length is counted from the middle. */
    private boolean attemptFromPairsStart(Part.Word word, int pos) {
        int[] codePoints =
                word.characters().stream().mapToInt(CodePointSet::min).toArray();
        String text = new String(codePoints, 0, codePoints.length);
        List<Part> items = pattern.root.children();
        return pos + text.length() <= input.to()
                && input.text().startsWith(text, pos - 1)
                && !splitsPair(pos - 1 + text.length())
                && attempt(pos, new Part.Sequence(items.subList(1, items.size())), pos + text.length());
    }

    private boolean attempt(int start, Part part, int pos) {
        matchStart = start;
        return match(part, new Window(input), pos, end -> {
            boolean accepted = input.mode() != Mode.MATCHES || end == input.to();
            submatchEnd = accepted ? end : submatchEnd;
            return accepted;
        });
    }

    boolean splitsPair(int index) {
        return index > 0 && index < input.text().length() && input.text().codePointAt(index - 1) > Character.MAX_VALUE;
    }

    boolean match(Part part, Window window, int pos, IntPredicate rest) {
        if (++steps > STEP_BUDGET) {
            throw new OverBudget();
        }
        if (part instanceof Part.Sequence) {
            return items(part.children(), 0, window, pos, rest);
        } else if (part instanceof Part.Branch) {
            for (Part choice : part.children()) {
                if (match(choice, window, pos, rest)) {
                    return true;
                }
            }
            return false;
        } else if (part instanceof Part.Group group) {
            return match(group.body(), window, pos, end -> close(group.number(), pos, end, rest));
        } else if (part instanceof Part.Repeat repeat) {
            return loops.match(repeat, window, pos, rest);
        } else if (part instanceof Part.Atomic atomic) {
            return undoing(JdkBug.LEAK_FROM_ATOMIC, () -> {
                int end = submatch(atomic.body(), window, pos);
                return end != FAILED && rest.test(end);
            });
        } else if (part instanceof Part.Ahead ahead) {
            requireEnd |= ahead.negated() && pos >= window.ahead().to();
            return look(ahead.negated(), () -> submatch(ahead.body(), window.ahead(), pos) != FAILED, pos, rest);
        } else if (part instanceof Part.Behind behind) {
            return look(behind.negated(), () -> endsHere(behind, window.behind(), pos), pos, rest);
        }
        return leaves.match(part, window, pos, rest);
    }

    private boolean items(List<Part> items, int index, Window window, int pos, IntPredicate rest) {
        return index == items.size()
                ? rest.test(pos)
                : match(items.get(index), window, pos, end -> items(items, index + 1, window, end, rest));
    }

    private boolean close(int group, int start, int end, IntPredicate rest) {
        if (group == 0) {
            return rest.test(end);
        }
        Groups before = groups;
        Groups onPathBefore = groupsOnPath;
        groups = groups.with(group, start, end);
        groupsOnPath = groupsOnPath.with(group, start, end);
        if (rest.test(end)) {
            return true;
        }
        restore(group, before);
        groupsOnPath = onPathBefore;
        return false;
    }

    void restore(int group, Groups earlier) {
        groups = groups.with(group, earlier.start(group), earlier.end(group));
    }

    /** Matches a body by itself, in its first way, and gives its end. What it has captured stays. */
    int submatch(Part body, Window window, int pos) {
        boolean found = match(body, window, pos, end -> {
            submatchEnd = end;
            return true;
        });
        return found ? submatchEnd : FAILED;
    }

    /** If the attempt fails, takes back what it has captured, unless that is the leak. */
    boolean undoing(JdkBug leak, BooleanSupplier attempt) {
        Groups before = groups;
        Groups onPathBefore = groupsOnPath;
        if (attempt.getAsBoolean()) {
            return true;
        }
        groups = has(leak) ? groups : before;
        groupsOnPath = onPathBefore;
        return false;
    }

    private boolean look(boolean negated, BooleanSupplier body, int pos, IntPredicate rest) {
        return negated
                ? undoing(JdkBug.LEAK_FROM_NEGATIVE_LOOKAROUND, () -> !body.getAsBoolean()) && rest.test(pos)
                : undoing(JdkBug.LEAK_FROM_ATOMIC, () -> body.getAsBoolean() && rest.test(pos));
    }

    private boolean endsHere(Part.Behind behind, Window window, int pos) {
        for (int start : LookbehindStarts.of(behind, window, pos, bugs)) {
            if (match(behind.body(), window, start, end -> end == pos)) {
                return true;
            }
        }
        return false;
    }
}
