package dev.regop.ir.program;

import dev.regop.ir.study.Facts;
import dev.regop.ir.study.Length;
import dev.regop.ir.study.Outline;
import dev.regop.ir.study.Shapes;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.ComposedLookup;
import dev.regop.ir.text.Lookup;
import dev.regop.ir.text.WordTrie;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.AnyOf;
import dev.regop.ir.tree.Node.Atomic;
import dev.regop.ir.tree.Node.Branch;
import dev.regop.ir.tree.Node.Call;
import dev.regop.ir.tree.Node.Composed;
import dev.regop.ir.tree.Node.Conditional;
import dev.regop.ir.tree.Node.Exact;
import dev.regop.ir.tree.Node.Greed;
import dev.regop.ir.tree.Node.Group;
import dev.regop.ir.tree.Node.Look;
import dev.regop.ir.tree.Node.Repeat;
import dev.regop.ir.tree.Node.Sequence;
import dev.regop.ir.tree.Node.Token;
import dev.regop.ir.tree.Node.Trie;
import dev.regop.ir.tree.Node.Verb;
import dev.regop.ir.tree.Tree;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Lays a tree out as a program. */
final class Assembler {
    private static final int MOST_PRESIZED = 2048;
    private static final int NO_REGISTER = -1;

    private final Tree tree;
    private final Program.Form form;
    private final boolean isStateful;
    private @Nullable Repeat leadingRun;

    private Regop[] regops = new Regop[0];
    private int size = 1;
    private int registerCount;
    private int keepRegister = NO_REGISTER;

    /** The regops that go on to whatever is added next, chained through their next pointers. */
    private int waiting = Regop.NONE;

    /** Whether several paths can lead here since the last MEMO. */
    private boolean pathsHaveMet;

    private Place place = Place.TOP;

    /** Holds the innermost call while the program runs. Only a program with calls or verbs has one. */
    private int callRegister = NO_REGISTER;

    /** That of the branch being laid out, if it has a {@code (*THEN)}. */
    private int cutRegister = NO_REGISTER;

    /** By number, the groups that some call leads to: the OPEN of the first, once that is laid out. */
    private Map<Integer, Integer> callees = Map.of();

    Assembler(Tree tree, Facts facts, Program.Form form) {
        this.tree = tree;
        this.form = form;
        isStateful = facts.stateful() != null;
        leadingRun = facts.leadingRun();
        registerCount = 2 * tree.groupCount();
    }

    Program assemble(Node root) {
        // Most patterns take at least two chars for each regop.
        regops = new Regop[4 + Math.min(root.span().end() / 2, MOST_PRESIZED)];
        if (isStateful && Shapes.firstControl(root) != null) {
            callRegister = registerCount++;
            callees = new HashMap<>();
            for (Call call : Shapes.all(root, Call.class)) {
                callees.put(call.group(), Regop.NONE);
            }
        }
        layOut(root);
        add(Op.END, root);
        for (int i = 1; hasControl() && i < size; i++) {
            if (regops[i].op == Op.GOSUB) {
                regops[i].partner = Objects.requireNonNull(callees.get(((Call) regops[i].node).group()));
            }
        }
        return new Program(regops, size, form, tree, registerCount, keepRegister);
    }

    private boolean hasControl() {
        return callRegister != NO_REGISTER;
    }

    private Regop add(Op op, Node node) {
        return add(new Regop(op, node, place));
    }

    private Regop add(Regop regop) {
        while (waiting != Regop.NONE) {
            Regop earlier = regops[waiting];
            waiting = earlier.next;
            earlier.next = size;
        }
        if (size == regops.length) {
            regops = Arrays.copyOf(regops, 2 * size);
        }
        waiting = size;
        regops[size++] = regop;
        return regop;
    }

    private Regop addFork(Op op, Node node) {
        return addFork(new Regop(op, node, place));
    }

    /** Adds a regop from which several paths lead, after a MEMO if several lead to it. */
    private Regop addFork(Regop fork) {
        if (pathsHaveMet && form == Program.Form.MEMOISING) {
            add(Op.MEMO, fork.node);
        }
        pathsHaveMet = false;
        return add(fork);
    }

    /** Takes the last regop off the chain, since it does not go on to the one after it, and gives its index. */
    private int detach() {
        waiting = Regop.NONE;
        return size - 1;
    }

    /** Adds the regops of a node. It has a result because only a switch with one must cover every kind. */
    private Assembler layOut(Node node) {
        return switch (node.kind()) {
            case EXACT -> exact((Exact) node);
            case ANY_OF -> anyOf((AnyOf) node);
            case TRIE -> lookup(Op.TRIE, node, new WordTrie(tree.encoding().encode(((Trie) node).words())));
            case COMPOSED -> lookup(Op.COMPOSED, node, new ComposedLookup(((Composed) node).set()));
            case SEQUENCE -> sequence((Sequence) node);
            case BRANCH -> branch((Branch) node);
            case CONDITIONAL -> conditional((Conditional) node);
            case REPEAT -> repeat((Repeat) node);
            case GROUP -> group((Group) node);
            case ATOMIC -> scope(new Regop(Op.SUSPEND, node, place), ((Atomic) node).body());
            case LOOK -> look((Look) node);
            case TOKEN -> token((Token) node);
            case ASSERTION -> leaf(Op.ANCHOR, node);
            case BOUNDARY -> leaf(Op.BOUND, node);
            case BACK_REFERENCE -> leaf(Op.REF, node);
            case UNSET -> leaf(Op.UNSET, node);
            case KEEP -> keep(node);
            case STATE_TEST -> leaf(Op.STATE, node, callRegister);
            case CALL -> leaf(Op.GOSUB, node, callRegister);
            case VERB -> leaf(Op.VERB, node, cutRegister);
        };
    }

    private Assembler leaf(Op op, Node node) {
        add(op, node);
        return this;
    }

    private Assembler leaf(Op op, Node node, int register) {
        add(op, node).register = register;
        return this;
    }

    private Assembler exact(Exact node) {
        add(Op.EXACT, node).text = tree.encoding().encode(node.text());
        return this;
    }

    private Assembler anyOf(AnyOf node) {
        add(Op.ANYOF, node).set = node.set();
        return this;
    }

    private Assembler sequence(Sequence node) {
        for (int i = 0; i < node.items().size(); i++) {
            layOut(node.items().get(i));
        }
        return this;
    }

    private Assembler branch(Branch node) {
        boolean cuts = hasControl() && Shapes.containsVerb(node, Verb.Action.THEN);
        int outerCut = cutRegister;
        cutRegister = cuts ? registerCount++ : outerCut;
        int ends = Regop.NONE;
        Regop previous = null;
        for (int i = 0; i < node.choices().size(); i++) {
            Node choice = node.choices().get(i);
            pathsHaveMet &= previous == null;
            Regop branch = addFork(Op.BRANCH, choice);
            int index = detach();
            if (previous != null) {
                previous.partner = index;
            }
            previous = branch;
            if (cuts) {
                add(Op.CUTPOINT, choice).register = cutRegister;
            }
            ends = addChoice(choice, ends);
            branch.next = size;
        }
        cutRegister = outerCut;
        return join(node, ends);
    }

    /** Adds one of several ways, and chains the regops that end it to those of the others. */
    private int addChoice(Node choice, int otherEnds) {
        int first = size;
        layOut(choice);
        if (size == first) {
            add(Op.NOTHING, choice);
        }
        int ends = waiting;
        int last = ends;
        while (regops[last].next != Regop.NONE) {
            last = regops[last].next;
        }
        regops[last].next = otherEnds;
        waiting = Regop.NONE;
        return ends;
    }

    private Assembler join(Node node, int ends) {
        waiting = ends;
        if (form == Program.Form.PLAIN) {
            add(Op.TAIL, node);
        }
        pathsHaveMet = true;
        return this;
    }

    private Assembler lookup(Op op, Node node, Lookup lookup) {
        addFork(new Regop.Table(op, node, place, lookup));
        pathsHaveMet = true;
        return this;
    }

    private Assembler repeat(Repeat node) {
        CodePointSet set = Node.singleSet(node.body());
        if (set != null) {
            run(node, set);
        } else if (node.min() == 0 && node.max() == 1 && !hasControl()) {
            // Not where a (*THEN) could take it for a branch of the pattern's own.
            layOut(Shapes.asBranch(node));
        } else if (node.greed() == Greed.POSSESSIVE) {
            Node iteration = new Atomic(node.body(), node.span());
            scope(
                    new Regop(Op.SUSPEND, node, place),
                    new Repeat(iteration, node.min(), node.max(), Greed.GREEDY, node.span()));
        } else {
            loop(node);
        }
        return this;
    }

    @SuppressWarnings("ReferenceEquality") // the leading run is one place in the tree, not every equal node
    private void run(Repeat node, CodePointSet set) {
        Regop run = counts(addFork(Op.CURLY, node), node);
        run.set = set;
        run.leads = node == leadingRun;
        leadingRun = null;
        pathsHaveMet = node.min() != node.max();
    }

    private void loop(Repeat node) {
        Regop start = counts(addFork(Op.CURLYX, node), node);
        int index = detach();
        start.mayBeEmpty = Length.of(node.body()).min() == 0 || mayEndEarly(node.body());

        start.register = registerCount;
        registerCount += 2;
        place = place.withinLoop(index);
        layOut(node.body());
        pathsHaveMet = true;
        addFork(Op.WHILEM, node).partner = index;
        start.partner = detach();
        place = start.place;
        waiting = index;
        pathsHaveMet = true;
    }

    /** Whether an ACCEPT may leave the node shorter than its {@link Length}. */
    private boolean mayEndEarly(Node node) {
        return hasControl() && Shapes.containsVerb(node, Verb.Action.ACCEPT);
    }

    private static Regop counts(Regop regop, Repeat node) {
        regop.min = node.min();
        regop.max = node.max();
        regop.greed = node.greed();
        return regop;
    }

    private Assembler group(Group node) {
        // A reference from inside a group sees its last whole match, so the new start waits in a spare register.
        Regop open = add(Op.OPEN, node);
        open.register = isStateful ? registerCount++ : Group.startSlot(node.number());
        int index = size - 1;
        place = hasControl() ? place.withinGroup(index) : place;
        layOut(node.body());
        place = open.place;
        add(Op.CLOSE, node).register = open.register;
        open.partner = size - 1;
        if (hasControl() && callees.replace(node.number(), Regop.NONE, index)) {
            Regop back = add(Op.RETURN, node);
            back.register = callRegister;
            back.partner = index;
        }
        return this;
    }

    private Assembler look(Look node) {
        return scope(node.behind() ? behind(node) : new Regop(Op.IFMATCH, node, place), node.body());
    }

    private Regop behind(Look node) {
        Node body = node.body();
        Regop.Behind behind = new Regop.Behind(node, place);
        Length length = Length.of(body, tree.encoding());
        behind.min = mayEndEarly(body) ? 0 : length.min();
        behind.max = length.max();
        behind.fromAfar = Shapes.startsFromAfar(body, tree.rules());
        // A start that is too far back shows in what a verb cuts, and in the end flags, which the plain form gives.
        boolean startsShow = form == Program.Form.PLAIN || (hasControl() && Shapes.contains(body, Verb.class));
        if (startsShow && !Shapes.contains(body, Call.class)) {
            behind.maxCodePoints =
                    Outline.of(body, tree.encoding()).codePoints().max();
            // Bytes must try the starts that a string does, which goes back by chars.
            behind.minChars = behind.min == 0 ? 0 : Length.of(body).min();
        }
        return behind;
    }

    private Assembler scope(Regop start, Node body) {
        addFork(start);
        int index = detach();
        place = place.withinScope(index, start.op);
        layOut(body);
        add(Op.SUCCEED, start.node).partner = index;
        start.partner = detach();
        place = start.place;
        waiting = index;
        pathsHaveMet = start.op == Op.SUSPEND;
        return this;
    }

    private Assembler token(Token node) {
        Regop start = add(Op.TOKEN, node);
        place = place.withinToken();
        layOut(node.body());
        place = start.place;
        return this;
    }

    private Assembler keep(Node node) {
        keepRegister = Group.startSlot(tree.groupCount()); // The hidden group is the last.
        return leaf(Op.KEEPS, node, keepRegister);
    }

    private Assembler conditional(Conditional node) {
        layOut(node.test());
        Regop test = regops[waiting];
        int ends = addChoice(node.yes(), Regop.NONE);
        test.otherwise = size;
        return join(node, addChoice(node.no(), ends));
    }
}
