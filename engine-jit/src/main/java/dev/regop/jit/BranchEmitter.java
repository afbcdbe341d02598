package dev.regop.jit;

import dev.regop.ir.study.FirstSet;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Branch;
import dev.regop.jit.code.Local;
import dev.regop.jit.code.Value;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Label;

/**
 * Emits a branch. The next unit selects the first choice that can start with it, and a choice that fails goes on to the
 * next one that the same unit could have selected.
 *
 * <pre>
 *          start = pos; goto choice[table[text[pos]]];
 * choice0: ...; taken = 0; goto join;
 * failed0: pos = start; goto choice2;
 * choice1: ...
 * join:    ... on failure goto retry[taken]
 * </pre>
 */
final class BranchEmitter extends NodeEmitter {
    /** Fewer choices than this test their first unit faster one after the other. */
    private static final int FEWEST_FOR_TABLE = 3;

    private static final int SMALL_TABLE = 256;
    private static final int LARGEST_TABLE = 0x600;

    /** Stands for the limit of the input among the units with which a choice is reached. */
    private static final CodePointSet AT_LIMIT = CodePointSet.of(Character.MAX_VALUE + 1);

    private final Emitter emitter;
    private final Site site;
    private final List<Node> choices;

    /** The entry of each choice, and after them the site's failure. */
    private final List<Label> entries = new ArrayList<>();

    /** For each choice, the units before which it may match. */
    private final List<CodePointSet> viable = new ArrayList<>();

    /** For each choice, the units before which it may be entered. */
    private final CodePointSet[] reached;

    BranchEmitter(Emitter emitter, Branch node, Site site) {
        super(emitter.machine);
        this.emitter = emitter;
        this.site = site;
        choices = node.choices();
        for (Node choice : choices) {
            FirstSet lead = FirstSet.of(choice);
            viable.add(lead.mayBeEmpty() ? CodePointSet.ALL : encoding.firstUnitsOf(lead.set()));
            entries.add(new Label());
        }
        entries.add(site.fail());
        reached = new CodePointSet[choices.size() + 1];
        Arrays.fill(reached, CodePointSet.EMPTY);
    }

    Label emit() {
        Local start = code.newInt("start", pos);
        Local taken = code.newLocal("taken", int.class);
        if (choices.size() >= FEWEST_FOR_TABLE) {
            dispatch();
        } else {
            reached[0] = CodePointSet.ALL;
        }
        Label join = new Label();
        List<Label> retries = new ArrayList<>();
        for (int i = 0; i < choices.size(); i++) {
            code.mark(entries.get(i));
            Label failed = onward(i, reached[i], start);
            Label retry = emitter.emit(choices.get(i), site.choice(failed));
            // Once the choice has matched, the unit is known to be one that it can start with.
            retries.add(
                    Emitter.leavesNoChoice(retry, failed)
                            ? onward(i, reached[i].intersection(viable.get(i)), start)
                            : retry);
            code.set(taken, Value.of(i));
            code.jump(join);
        }
        code.mark(join);
        if (retries.stream().allMatch(retry -> Emitter.leavesNoChoice(retry, site.fail()))) {
            return site.fail();
        }
        boolean counted = generation.mustCount(choices.size());
        return machine.choicePoint(site, List.of(start, taken), () -> {
            if (counted) {
                machine.step();
            }
            code.jumpToNth(taken, retries);
        });
    }

    /** Where to go when the choice at {@code index} is of no use before one of {@code units}. */
    private Label onward(int index, CodePointSet units, Local start) {
        int next = select(index + 1, units);
        if (next == choices.size()) {
            return site.fail();
        }
        return code.later(() -> {
            code.set(pos, start);
            code.jump(entries.get(next));
        });
    }

    /** The first choice from {@code index} on that is viable before one of {@code units}, and will be entered with them. */
    private int select(int index, CodePointSet units) {
        int next = index;
        while (next < choices.size() && !viable.get(next).intersects(units)) {
            next++;
        }
        reached[next] = reached[next].union(units);
        return next;
    }

    private void dispatch() {
        int size = tableSize();
        byte[] table = new byte[size];
        CodePointSet unclaimed = CodePointSet.range(0, size - 1);
        for (int i = 0; i <= choices.size(); i++) {
            reached[i] = i < choices.size() ? unclaimed.intersection(viable.get(i)) : unclaimed;
            unclaimed = unclaimed.minus(reached[i]);
            for (int unit : reached[i].toArray()) {
                table[unit] = (byte) i;
            }
        }
        code.jumpUnless(pos.below(machine.limit(site)), entries.get(select(0, AT_LIMIT)));
        code.set(machine.unit, machine.unitAt(pos));
        code.jumpUnless(
                machine.unit.below(size), entries.get(select(0, CodePointSet.range(size, Character.MAX_VALUE))));
        code.jumpToNth(machine.constant(byte[].class, table).byteAt(machine.unit), entries);
    }

    /** Covers Latin-1, and the alphabets after it if a choice starts with a letter of theirs. */
    private int tableSize() {
        int size = SMALL_TABLE;
        for (CodePointSet units : viable) {
            size = !units.isEmpty() && units.max() < LARGEST_TABLE ? Math.max(size, units.max() + 1) : size;
        }
        return size;
    }
}
