package dev.regop.conformance.reference;

import dev.regop.conformance.model.Groups;
import dev.regop.conformance.model.Input;
import dev.regop.conformance.model.Nodes;
import dev.regop.conformance.model.OverBudget;
import dev.regop.ir.Mode;
import dev.regop.ir.text.CaseFolding;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Tree;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A slow and obvious leftmost-longest matcher. It shares no matching code with the engines.
 *
 * <p>It lists every way in which a node can match, the preferred one first, and takes the first of the longest. A
 * subclass is a rule for groups: it says which ways are preferred. Of two ways that the rest of the pattern
 * cannot tell apart, the later can never win, so it is dropped.
 */
abstract class LongestReference implements Search {
    private static final int STEP_BUDGET = 100_000;

    /** The offset of a group that a loop has left as it found it. */
    private static final int UNTOUCHED = -2;

    private final Tree tree;
    private final Input input;
    private final Window window;
    private final Groups noGroups;
    private final Groups untouched;
    private final IdentityHashMap<Node, Map<Outlook, List<Way>>> exits = new IdentityHashMap<>();
    private final Set<Integer> referenced = new TreeSet<>();
    private int steps;

    /** How far a match has come, and its groups by then. */
    record Way(int pos, Groups groups) {}

    /** All that the rest of a match depends on: the position, the count of a loop, and the groups referred to. */
    private record Outlook(int pos, int count, Groups referenced) {}

    LongestReference(Tree tree, Input input) {
        this.tree = tree;
        this.input = input;
        this.window = new Window(input);
        this.noGroups = Groups.unset(tree.groupCount());
        this.untouched = Groups.filled(tree.groupCount(), UNTOUCHED);
        Nodes.all(tree.root(), Node.BackReference.class).forEach(reference -> referenced.add(reference.group()));
    }

    /** Puts the ways of one subpattern, which come in the order of its choices, in the order of preference. */
    abstract List<Way> rank(List<Way> ways);

    /** The groups with which the body of {@code group} starts. */
    abstract Groups enter(Node.Group group, Groups groups);

    /** Says, in the order of preference, how a loop can go on after {@code count} iterations. */
    abstract void iterate(Loop loop, int count, Way here);

    @Override
    public final @Nullable Groups search(int start, int lastMatchEnd) {
        int lastStart = input.mode() == Mode.FIND ? input.to() : start;
        for (int pos = start; pos <= lastStart; pos = pos < input.to() ? window.after(pos) : pos + 1) {
            Way longest = null;
            for (Way way : ways(tree.root(), new Way(pos, noGroups))) {
                longest = longest == null || way.pos() > longest.pos() ? way : longest;
            }
            if (longest != null && (input.mode() != Mode.MATCHES || longest.pos() == input.to())) {
                return longest.groups().with(0, pos, longest.pos());
            }
        }
        return null;
    }

    private List<Way> ways(Node node, Way here) {
        List<Way> ways = rank(distinct(unranked(node, here)));
        steps += 1 + ways.size();
        if (steps > STEP_BUDGET) {
            throw new OverBudget();
        }
        return ways;
    }

    private List<Way> unranked(Node node, Way here) {
        List<Way> ways = new ArrayList<>();
        if (node instanceof Node.Sequence sequence) {
            ways.add(here);
            for (Node item : sequence.items()) {
                ways = followedBy(ways, item);
            }
        } else if (node instanceof Node.Branch branch) {
            for (Node choice : branch.choices()) {
                ways.addAll(ways(choice, here));
            }
        } else if (node instanceof Node.Group group) {
            for (Way way : ways(group.body(), new Way(here.pos(), enter(group, here.groups())))) {
                ways.add(new Way(way.pos(), way.groups().with(group.number(), here.pos(), way.pos())));
            }
        } else if (node instanceof Node.Repeat repeat) {
            for (Way exit : exits(repeat, here)) {
                ways.add(new Way(exit.pos(), changed(here.groups(), exit.groups())));
            }
        } else {
            int length = lengthOf(node, here.pos(), here.groups());
            return length < 0 ? List.of() : List.of(new Way(here.pos() + length, here.groups()));
        }
        return ways;
    }

    /** The ways out of a loop, with what each does to the groups. They are remembered, or nested loops would multiply. */
    private List<Way> exits(Node.Repeat repeat, Way here) {
        Map<Outlook, List<Way>> known = exits.computeIfAbsent(repeat, key -> new HashMap<>());
        return known.computeIfAbsent(outlook(here, 0), outlook -> {
            List<Way> ways = new ArrayList<>();
            new Loop(repeat, ways).goOn(0, new Way(here.pos(), outlook.referenced()));
            return distinct(ways);
        });
    }

    private static Groups changed(Groups groups, Groups changes) {
        Groups result = groups;
        for (int group = 1; group <= changes.groupCount(); group++) {
            if (changes.start(group) != UNTOUCHED) {
                result = result.with(group, changes.start(group), changes.end(group));
            }
        }
        return result;
    }

    private List<Way> followedBy(List<Way> before, Node item) {
        List<Way> ways = new ArrayList<>();
        before.forEach(way -> ways.addAll(ways(item, way)));
        return distinct(ways);
    }

    /** How much a node with no others in it matches, or -1. */
    private int lengthOf(Node leaf, int pos, Groups groups) {
        if (leaf instanceof Node.Exact exact) {
            return lengthOf(exact.text(), pos, CaseFolding.NONE);
        } else if (leaf instanceof Node.AnyOf anyOf) {
            return pos < window.to() && anyOf.set().contains(window.codePointAt(pos)) ? window.after(pos) - pos : -1;
        } else if (leaf instanceof Node.Assertion assertion) {
            return window.holds(assertion.anchor(), pos, -1) ? 0 : -1;
        } else if (leaf instanceof Node.Boundary boundary) {
            return window.holds(boundary, pos) ? 0 : -1;
        } else if (leaf instanceof Node.BackReference reference) {
            int start = groups.start(reference.group());
            return start < 0
                    ? -1
                    : lengthOf(input.text().substring(start, groups.end(reference.group())), pos, reference.folding());
        }
        throw new IllegalArgumentException("POSIX and GNU have no spelling for " + leaf);
    }

    private int lengthOf(String text, int pos, CaseFolding folding) {
        return window.endOfCopy(text, pos, folding) >= 0 ? text.length() : -1;
    }

    private List<Way> distinct(List<Way> ways) {
        if (ways.size() > 1) {
            Set<Outlook> seen = new HashSet<>();
            ways.removeIf(way -> !seen.add(outlook(way, 0)));
        }
        return ways;
    }

    private Outlook outlook(Way way, int count) {
        Groups visible = untouched;
        for (int group : referenced) {
            visible =
                    visible.with(group, way.groups().start(group), way.groups().end(group));
        }
        return new Outlook(way.pos(), count, visible);
    }

    /** Collects the ways out of one repeat. */
    final class Loop {
        private final Node.Repeat repeat;
        private final List<Way> exits;
        private final Set<Outlook> seen = new HashSet<>();

        private Loop(Node.Repeat repeat, List<Way> exits) {
            this.repeat = repeat;
            this.exits = exits;
        }

        int min() {
            return repeat.min();
        }

        /** The ways of one more iteration, if the loop allows one. */
        List<Way> iterations(int count, Way here) {
            return count < repeat.max() ? ways(repeat.body(), here) : List.of();
        }

        void goOn(int count, Way here) {
            // With no maximum, no rule tells the counts beyond the minimum apart.
            int told = repeat.max() == Node.UNBOUNDED ? Math.min(count, repeat.min() + 1) : count;
            if (seen.add(outlook(here, told))) {
                iterate(this, count, here);
            }
        }

        void leave(Way way) {
            exits.add(way);
        }
    }
}
