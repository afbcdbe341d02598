package dev.regop.conformance.jdk.bugs;

import static dev.regop.conformance.jdk.bugs.BuggySearch.FAILED;

import dev.regop.conformance.model.Groups;
import dev.regop.conformance.reference.Window;
import dev.regop.ir.tree.Node.Greed;
import dev.regop.parser.descent.Quantifier;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.IntPredicate;

/** The repeats of a {@link BuggySearch}. The JDK has several kinds, which differ in what they leak. */
final class BuggyLoops {
    private static final int NO_ITERATION = -1;

    private final BuggySearch search;
    private final BuggyLeaves leaves;
    private final IdentityHashMap<Part, BitSet> failedIterations = new IdentityHashMap<>();

    BuggyLoops(BuggySearch search, BuggyLeaves leaves) {
        this.search = search;
        this.leaves = leaves;
    }

    boolean match(Part.Repeat repeat, Window window, int pos, IntPredicate rest) {
        Quantifier count = repeat.count();
        if (repeat.body() instanceof Part.One one && count.openEnded() && count.greed() == Greed.GREEDY) {
            return leaves.run(one.set(), count.min(), window, pos, rest);
        } else if (Shapes.isOptionalGroup(repeat) || Shapes.loopsOverChoices(repeat)) {
            return overChoices(repeat, window, 0, pos, rest);
        }
        return new OneWayLoop(repeat, window, rest).from(0, pos, NO_ITERATION);
    }

    private boolean overChoices(Part.Repeat repeat, Window window, int done, int pos, IntPredicate rest) {
        Quantifier count = repeat.count();
        BooleanSupplier iterate = () -> done < count.max()
                && search.match(
                        repeat.body(),
                        window,
                        pos,
                        end -> end == pos ? rest.test(end) : overChoices(repeat, window, done + 1, end, rest));
        if (done < count.min()) {
            return iterate.getAsBoolean();
        } else if (count.greed() == Greed.LAZY) {
            return rest.test(pos) || iterate.getAsBoolean();
        } else if (done == 0 || !search.pattern.rememberingLoops.contains(repeat)) {
            return iterate.getAsBoolean() || rest.test(pos);
        }
        BitSet failed = failedIterations.computeIfAbsent(repeat, key -> new BitSet());
        if (!failed.get(pos) && iterate.getAsBoolean()) {
            return true;
        }
        failed.set(pos);
        return rest.test(pos);
    }

    /** A loop that matches each iteration by itself, and never goes back into one. */
    private final class OneWayLoop {
        private final Part body;
        private final Quantifier count;
        private final Window window;
        private final IntPredicate rest;
        private final boolean overGroup;
        private final JdkBug leak;

        /** The group that is the body, which the loop itself sets and restores; 0 if there is none. */
        private final int ownGroup;

        OneWayLoop(Part.Repeat repeat, Window window, IntPredicate rest) {
            this.body = repeat.body();
            this.count = repeat.count();
            this.window = window;
            this.rest = rest;
            overGroup = body instanceof Part.Group && count.greed() != Greed.POSSESSIVE;
            leak = overGroup ? JdkBug.LEAK_FROM_FIXED_LOOP : JdkBug.LEAK_FROM_ATOMIC;
            ownGroup = overGroup ? ((Part.Group) body).number() : 0;
        }

        /** Goes on after {@code done} iterations, of which the last optional one had this length. */
        boolean from(int done, int pos, int lastLength) {
            if (done < count.min()) {
                return iterate(
                        pos,
                        end -> (end == pos && !search.has(JdkBug.EMPTY_ITERATION_BY_SPELLING))
                                ? rest.test(end)
                                : from(done + 1, end, NO_ITERATION));
            } else if (done == count.max()) {
                return leave(pos, lastLength);
            }
            return switch (count.greed()) {
                case GREEDY -> search.undoing(leak, () -> greedily(done, pos, lastLength));
                case LAZY ->
                    rest.test(pos)
                            || iterate(
                                    pos,
                                    end -> end == pos
                                            ? !dropsEmptyIteration() && rest.test(end)
                                            : from(done + 1, end, NO_ITERATION));
                case POSSESSIVE ->
                    search.undoing(leak, () -> {
                        int end = search.submatch(body, window, pos);
                        return (end == FAILED || end == pos) ? rest.test(pos) : from(done + 1, end, NO_ITERATION);
                    });
            };
        }

        private boolean iterate(int pos, IntPredicate after) {
            Groups before = search.groups;
            boolean found = search.undoing(leak, () -> {
                int end = search.submatch(body, window, pos);
                return end != FAILED && after.test(end);
            });
            if (!found) {
                search.restore(ownGroup, before);
            }
            return found;
        }

        private boolean greedily(int done, int pos, int lastLength) {
            Groups before = search.groups;
            Groups onPathBefore = search.groupsOnPath;
            int end = search.submatch(body, window, pos);
            boolean found;
            if (end == FAILED) {
                found = false;
            } else if (lastLength != NO_ITERATION && end - pos != lastLength && noticesOtherLength()) {
                // The loop starts afresh: over a group it tries this iteration again, and otherwise counts it.
                search.restore(ownGroup, before);
                found = overGroup ? from(done, pos, NO_ITERATION) : from(done + 1, end, NO_ITERATION);
            } else if (end > pos) {
                found = from(done + 1, end, end - pos);
            } else if (!dropsEmptyIteration()) {
                found = rest.test(end);
            } else {
                // The groups inside a dropped iteration stay, in regop too. A leak keeps them even if the rest fails.
                search.restore(ownGroup, before);
                search.groupsOnPath =
                        search.groupsOnPath.with(ownGroup, onPathBefore.start(ownGroup), onPathBefore.end(ownGroup));
                found = leave(pos, lastLength);
                if (search.has(leak)) {
                    return found;
                }
            }
            if (found) {
                return true;
            }
            search.groups = search.has(leak) ? search.groups : before;
            search.restore(ownGroup, before);
            search.groupsOnPath = onPathBefore;
            return leave(pos, lastLength);
        }

        private boolean noticesOtherLength() {
            return search.has(overGroup ? leak : JdkBug.EMPTY_ITERATION_BY_SPELLING);
        }

        private boolean dropsEmptyIteration() {
            return !count.isOptional()
                    && (search.has(JdkBug.EMPTY_ITERATION_BY_SPELLING)
                            || (count.min() == 0 && Shapes.hasOneWay(body) && Shapes.isAlwaysEmpty(body)));
        }

        /** After the rest has matched, the loop writes its group again, over what a later entry into it captured. */
        private boolean leave(int pos, int lastLength) {
            boolean found = rest.test(pos);
            if (found && ownGroup != 0 && lastLength != NO_ITERATION && search.has(leak)) {
                search.groups = search.groups.with(ownGroup, pos - lastLength, pos);
            }
            return found;
        }
    }
}
