package dev.regop.ir.fused;

import dev.regop.ir.study.Length;
import dev.regop.ir.study.Shapes;
import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.ComposedLookup;
import dev.regop.ir.text.WordTrie;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Greed;
import dev.regop.ir.tree.Tree;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns a tree into steps, in one walk that needs no study.
 *
 * <p>As in Thompson's construction, each node is built after what it leads to. So the guard of what follows is always at
 * hand, and in {@code \d+:} the run is seen to need no backtracking. Nothing here changes the order in which a
 * backtracker reaches the end of the input, so on a tree as parsed the steps tell {@code hitEnd()} as well.
 */
public final class Fuser {
    /** Fewer words are tried one by one, each behind its guard. */
    private static final int FEWEST_WORDS_IN_TABLE = 12;

    /** A table of first units repays its making for this many choices. */
    private static final int FEWEST_SWITCHED_CHOICES = 6;

    private static final int FEWEST_SORTED_CHOICES = 48;

    private final Tree tree;
    private final boolean inRegions;

    /** A reference from inside a group sees its last whole match, so the new start waits in a spare register. */
    private final boolean mayRefer;

    private Step[] retried = new Step[8];
    private int numbers = 1;
    private int registers;
    private int reachBehind = 1;
    private int size;
    private boolean metObstacle;

    /** How many steps so far write a group that may have to be put back. */
    private int undoneWrites;

    // Where the walk is.
    private boolean isOptional;
    private boolean inLookahead;
    private boolean inLookbehind;

    /** Whether the node that was built last cannot match the empty string. */
    private boolean consumes;

    private Fuser(Tree tree, boolean inRegions) {
        this.tree = tree;
        this.inRegions = inRegions;
        mayRefer = tree.hasBackReference();
        registers = 2 * tree.groupCount();
    }

    /**
     * The program, or null if there is a node that {@link Fusable} refuses.
     *
     * @param toEnd whether a match must also reach the end of the region
     * @param inRegions whether a lookahead may see further than the rest
     * @param bumpsAlong whether a failed attempt may skip its leading run
     */
    public static @Nullable FusedProgram fuse(
            Tree tree, Node root, boolean toEnd, boolean inRegions, boolean bumpsAlong) {
        Fuser fuser = new Fuser(tree, inRegions);
        Step match = new Step(Step.MATCH).admitAll();
        Step entry = fuser.build(root, toEnd ? leadingTo(match, Step.AT_END) : match);
        return fuser.metObstacle ? null : fuser.programFrom(entry, bumpsAlong);
    }

    /** Looks at what every attempt begins with. A step that a loop comes back to is not only that. */
    private FusedProgram programFrom(Step entry, boolean bumpsAlong) {
        boolean isAnchored = false;
        boolean isOnce = !entry.isReentered;
        Step lead = entry;
        while (isPassedOver(lead.op)) {
            isAnchored |= lead.op == Step.AT_START;
            lead = lead.next;
            isOnce &= !lead.isReentered;
        }
        if (lead.op == Step.RUN || lead.op == Step.POSSESSIVE_RUN || lead.op == Step.LAZY_RUN) {
            lead.flag = bumpsAlong && isOnce;
        }
        String prefix = lead.op == Step.TEXT || lead.op == Step.UNIT ? (String) lead.operand : null;
        return new FusedProgram(
                entry, retried, 2 * tree.groupCount(), registers, reachBehind, prefix, isAnchored, size);
    }

    static boolean isPassedOver(int op) {
        return op == Step.SAVE
                || op == Step.TRY_SAVE
                || op == Step.AT_START
                || op == Step.BOUNDARY
                || op == Step.PEEK
                || op == Step.PEEK_BACK;
    }

    /** The first step of a node that leads to {@code next}. */
    private Step build(Node node, Step next) {
        size++;
        consumes = false;
        return switch (node.kind()) {
            case EXACT -> text(((Node.Exact) node).text(), next);
            case ANY_OF -> member(((Node.AnyOf) node).set(), next);
            case SEQUENCE -> sequence(((Node.Sequence) node).items(), next);
            case BRANCH -> branch(((Node.Branch) node).choices(), next);
            case REPEAT -> repeat((Node.Repeat) node, next);
            case GROUP -> group((Node.Group) node, next);
            case ATOMIC -> atomic(((Node.Atomic) node).body(), next);
            case LOOK -> look((Node.Look) node, next);
            case ASSERTION -> anchor(((Node.Assertion) node).anchor(), next);
            case BOUNDARY -> with(node, new Step(Step.BOUNDARY, next));
            case TRIE -> words((Node.Trie) node, next);
            case COMPOSED ->
                lookUp(new ComposedLookup(((Node.Composed) node).set()), next).admitAll();
            case TOKEN -> ((Node.Token) node).isCluster() ? cluster(next) : obstacle(next);
            case BACK_REFERENCE -> with(node, leadingTo(next, Step.REFERENCE).admitAll());
            case UNSET -> clear((Node.Unset) node, next);
            case KEEP -> save(Node.Group.startSlot(tree.groupCount()), next); // The hidden group is the last.
            case CONDITIONAL, STATE_TEST, CALL, VERB -> obstacle(next);
        };
    }

    private Step obstacle(Step next) {
        metObstacle = true;
        return next;
    }

    /** A step whose guard admits nothing yet. */
    private static Step leadingTo(Step next, int op) {
        Step step = new Step(op);
        step.next = next;
        return step;
    }

    private static Step with(Object operand, Step step) {
        step.operand = operand;
        return step;
    }

    private static Step on(CodePointSet set, Step step) {
        step.members = set.asciiTable();
        return with(set, step);
    }

    private static Step at(int register, Step step) {
        step.register = register;
        return step;
    }

    private Step numbered(Step step) {
        if (numbers == retried.length) {
            retried = Arrays.copyOf(retried, 2 * numbers);
        }
        step.number = numbers;
        retried[numbers++] = step;
        return step;
    }

    private Step text(String text, Step next) {
        String units = tree.encoding().encode(text);
        char first = units.charAt(0);
        Step step = leadingTo(next, units.length() == 1 && first < Step.ASCII ? Step.UNIT : Step.TEXT);
        if (step.op == Step.TEXT) {
            step.units = units.toCharArray();
        }
        step.min = first;
        consumes = true;
        return with(units, step.admit(first));
    }

    private Step member(CodePointSet set, Step next) {
        consumes = true;
        return on(set, leadingTo(next, Step.SET).admit(set));
    }

    private Step cluster(Step next) {
        consumes = true;
        return leadingTo(next, Step.CLUSTER).admitAll();
    }

    private Step sequence(List<Node> items, Step next) {
        Step entry = next;
        boolean anyConsumes = false;
        for (int i = items.size() - 1; i >= 0; i--) {
            entry = build(items.get(i), entry);
            anyConsumes |= consumes;
        }
        consumes = anyConsumes;
        return entry;
    }

    private Step optionally(Node node, Step next) {
        boolean wasOptional = isOptional;
        isOptional = true;
        Step entry = build(node, next);
        isOptional = wasOptional;
        return entry;
    }

    Step split(Step first, Step second) {
        Step split = numbered(new Step(Step.SPLIT, first).admit(second));
        split.other = second;
        return split;
    }

    private Step branch(List<Node> choices, Step next) {
        Step last = optionally(choices.get(choices.size() - 1), next);
        Step entry = last;
        boolean allConsume = consumes;
        for (int i = choices.size() - 2; i >= 0; i--) {
            entry = split(optionally(choices.get(i), next), entry);
            allConsume &= consumes;
        }
        consumes = allConsume;
        if (choices.size() < FEWEST_SWITCHED_CHOICES) {
            return entry;
        }
        Step[] splits = new Step[choices.size() - 1];
        for (int i = 0; i < splits.length; i++) {
            splits[i] = i == 0 ? entry : splits[i - 1].other;
        }
        Step sorted = splits.length < FEWEST_SORTED_CHOICES ? null : ChoiceSorter.sort(this, splits, last);
        return sorted != null ? sorted : switchOf(switchTable(splits, last), entry, entry);
    }

    static Step switchOf(Step[] byUnit, Step beyondAscii, Step atEnd) {
        Step step = with(byUnit, new Step(Step.SWITCH, beyondAscii));
        step.other = atEnd;
        return step;
    }

    /** For each ASCII unit, the first of a row of splits whose choice admits it. */
    private static Step[] switchTable(Step[] splits, Step last) {
        Step[] byUnit = new Step[Step.ASCII];
        Arrays.fill(byUnit, last);
        for (int i = splits.length - 1; i >= 0; i--) {
            enter(splits[i], splits[i].next.below64, 0, byUnit);
            enter(splits[i], splits[i].next.below128, 64, byUnit);
        }
        return byUnit;
    }

    private static void enter(Step split, long units, int firstUnit, Step[] byUnit) {
        for (long left = units; left != 0; left &= left - 1) {
            byUnit[firstUnit + Long.numberOfTrailingZeros(left)] = split;
        }
    }

    private Step words(Node.Trie trie, Step next) {
        if (trie.words().size() < FEWEST_WORDS_IN_TABLE) {
            return branch(Shapes.choices(trie), next);
        }
        List<String> words = tree.encoding().encode(trie.words());
        Step step = lookUp(new WordTrie(words), next);
        for (String word : words) {
            consumes &= !word.isEmpty();
            step = word.isEmpty() ? step.admit(next) : step.admit(word.charAt(0));
        }
        return step;
    }

    private Step lookUp(Object lookup, Step next) {
        consumes = true;
        return numbered(with(lookup, leadingTo(next, Step.LOOKUP)));
    }

    private Step repeat(Node.Repeat repeat, Step next) {
        if (repeat.max() == 0) {
            return next;
        }
        CodePointSet set = Node.singleSet(repeat.body());
        if (set != null) {
            return run(repeat, set, next);
        }
        if (repeat.greed() == Greed.POSSESSIVE) {
            Node iteration = repeat.max() == 1 ? repeat.body() : new Node.Atomic(repeat.body(), repeat.span());
            return atomic(new Node.Repeat(iteration, repeat.min(), repeat.max(), Greed.GREEDY, repeat.span()), next);
        }
        if (repeat.max() > 1) {
            return loop(repeat, next);
        }
        if (repeat.min() == 1) {
            return build(repeat.body(), next);
        }
        Step body = optionally(repeat.body(), next);
        consumes = false;
        return repeat.greed() == Greed.LAZY ? split(next, body) : split(body, next);
    }

    /** If what follows begins with no member, it fails wherever the run could have gone on: {@code \d+:}. */
    private Step run(Node.Repeat repeat, CodePointSet set, Step next) {
        boolean endsOnce = repeat.min() == repeat.max()
                || repeat.greed() == Greed.POSSESSIVE
                || (repeat.greed() == Greed.GREEDY && !next.admitsAnyOf(set));
        Step run = endsOnce
                ? leadingTo(next, Step.POSSESSIVE_RUN)
                : numbered(leadingTo(next, repeat.greed() == Greed.LAZY ? Step.LAZY_RUN : Step.RUN));
        run.min = repeat.min();
        run.max = repeat.max();
        consumes = repeat.min() > 0;
        return on(set, consumes ? run.admit(set) : run.admit(set).admit(next));
    }

    /** A loop that needs neither a count nor a check for an empty iteration is one split. */
    private Step loop(Node.Repeat repeat, Step next) {
        boolean isLazy = repeat.greed() == Greed.LAZY;
        Step tail = new Step(Step.END_ITERATION).admitAll();
        Step body = optionally(repeat.body(), tail);
        body.isReentered = true;
        boolean bodyConsumes = consumes;
        consumes &= repeat.min() > 0;
        if (bodyConsumes) {
            tail.below64 = body.below64 | next.below64;
            tail.below128 = body.below128 | next.below128;
            tail.beyondAscii = body.beyondAscii || next.beyondAscii;
        }
        if (bodyConsumes && repeat.min() <= 1 && repeat.max() == Node.UNBOUNDED) {
            tail.op = Step.SPLIT;
            tail.next = isLazy ? next : body;
            tail.other = isLazy ? body : next;
            numbered(tail);
            return repeat.min() == 0 ? tail : body;
        }
        Step loop = numbered(at(registers, leadingTo(next, Step.LOOP).admit(body)));
        registers += 2;
        loop.other = body;
        loop.min = repeat.min();
        loop.max = repeat.max();
        loop.flag = isLazy;
        tail.other = loop;
        loop.mayBeEmpty = !bodyConsumes;
        tail.min = tree.rules().emptyEndsFrom(repeat);
        return repeat.min() == 0 ? loop.admit(next) : loop;
    }

    private Step group(Node.Group group, Step next) {
        if (group.number() == 0) {
            return obstacle(next);
        }
        int start = Node.Group.startSlot(group.number());
        Step close = save(start + 1, next);
        if (mayRefer) {
            close = at(start, new Step(Step.COPY, close));
            close.min = registers;
            start = registers++;
        }
        return save(start, build(group.body(), close));
    }

    private Step save(int register, Step next) {
        boolean isFinal = !isOptional && !mayRefer;
        undoneWrites += isFinal ? 0 : 1;
        return at(register, new Step(isFinal ? Step.SAVE : Step.TRY_SAVE, next));
    }

    private Step clear(Node.Unset groups, Step next) {
        Step clear = new Step(Step.CLEAR, next);
        clear.min = Node.Group.startSlot(groups.first());
        clear.max = 2 * groups.last();
        undoneWrites++;
        return clear;
    }

    /** The end of a scope admits all: a guard that saw past it would let {@code (?>a|ab)c} match "abc". */
    private Step scopeEnd(int op, Step next) {
        registers += 2;
        return at(registers - 2, leadingTo(next, op).admitAll());
    }

    /** The body, and then {@code last}, which is or leads to the end of the scope. */
    private Step scopeBody(Node body, Step last, Step end) {
        int writesBefore = undoneWrites;
        Step entry = end.op == Step.REFUTE ? optionally(body, last) : build(body, last);
        end.flag = undoneWrites > writesBefore;
        return entry;
    }

    private Step atomic(Node body, Step next) {
        Step cut = scopeEnd(Step.CUT, next);
        return at(cut.register, new Step(Step.MARK, scopeBody(body, cut, cut)));
    }

    private Step look(Node.Look look, Step next) {
        CodePointSet set = Node.singleSet(look.body());
        // A literal of several units can hit the end halfway, which one code point does not.
        if (set != null && (look.behind() || set.isAscii() || look.body() instanceof Node.AnyOf)) {
            Step peek = on(set, new Step(look.behind() ? Step.PEEK_BACK : Step.PEEK, next));
            peek.flag = look.negated();
            return peek;
        }
        if (look.behind() && !Fusable.canLookBehind(look, tree)) {
            return obstacle(next);
        }
        boolean widens = inRegions && !look.behind() && !inLookahead;
        Step after = widens ? new Step(Step.SET_LIMIT, next) : next;
        Step end = scopeEnd(look.negated() ? Step.REFUTE : Step.CUT_AND_RETURN, after);
        Step entry = look.behind() ? lookbehindBody(look.body(), end) : lookaheadBody(look.body(), end);
        if (widens) {
            entry = numbered(new Step(Step.SET_LIMIT, entry));
            entry.flag = true;
        }
        Step mark = at(end.register, leadingTo(look.negated() ? split(entry, after) : entry, Step.MARK));
        mark.flag = look.negated() && !look.behind();
        consumes = false;
        return mark.admitAll();
    }

    private Step lookaheadBody(Node body, Step end) {
        boolean wasInLookahead = inLookahead;
        inLookahead = true;
        Step entry = scopeBody(body, end, end);
        inLookahead = wasInLookahead;
        return entry;
    }

    private Step lookbehindBody(Node body, Step end) {
        inLookbehind = true;
        Step entry =
                scopeBody(body, at(end.register, leadingTo(end, Step.AT_MARK).admitAll()), end);
        inLookbehind = false;
        Length length = Length.of(body, tree.encoding());
        Step back = numbered(leadingTo(entry, Step.GO_BACK).admitAll());
        back.min = length.min();
        back.max = length.max();
        reachBehind = Math.max(reachBehind, length.max() + 1);
        return back;
    }

    /** Before the end of the input, a test that only holds at ends of lines fails unnoticed before anything else. */
    private Step anchor(Anchor anchor, Step next) {
        if (anchor == Anchor.REGION_END) {
            return leadingTo(next, Step.AT_END);
        }
        Step step = with(anchor, leadingTo(next, anchor == Anchor.TEXT_START ? Step.AT_START : Step.ANCHOR));
        step.min = inLookbehind ? 1 : 0;
        step.max = inLookahead ? 1 : 0;
        if (anchor.marksStart()) {
            return step.admit(next);
        }
        return anchor.marksEnd() ? step.admit(Anchor.TERMINATORS) : step.admitAll();
    }
}
