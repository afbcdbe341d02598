package dev.regop.jit;

import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Node.Group;
import dev.regop.ir.tree.Node.Unset;
import dev.regop.jit.code.Call;
import dev.regop.jit.code.Value;
import java.util.Arrays;

/** The slots, in the array of groups, from {@code start} up to {@code end}. */
record GroupRange(int start, int end) {
    private static final GroupRange NONE = new GroupRange(Integer.MAX_VALUE, 0);
    private static final int MOST_UNROLLED = 24;
    private static final Call FILL = Call.of(Arrays.class, "fill", int[].class, int.class, int.class, int.class);
    private static final Call COPY = Call.of(System.class, "arraycopy");

    /** The groups that a node can change. Others lie among them only if it has a {@code \K}, whose group is the last. */
    static GroupRange inside(Node node, int lastGroup) {
        GroupRange range =
                switch (node.kind()) {
                    case GROUP -> of(((Group) node).number(), ((Group) node).number());
                    case UNSET -> of(((Unset) node).first(), ((Unset) node).last());
                    case KEEP -> of(lastGroup, lastGroup);
                    case EXACT, ANY_OF, TRIE, COMPOSED, BACK_REFERENCE, CALL, ASSERTION, BOUNDARY, STATE_TEST -> NONE;
                    case SEQUENCE, BRANCH, CONDITIONAL, REPEAT, ATOMIC, TOKEN, LOOK, VERB -> NONE;
                };
        for (Node child : node.children()) {
            GroupRange inner = inside(child, lastGroup);
            range = new GroupRange(Math.min(range.start, inner.start), Math.max(range.end, inner.end));
        }
        return range;
    }

    static GroupRange of(int firstGroup, int lastGroup) {
        return new GroupRange(Group.startSlot(firstGroup), Group.startSlot(lastGroup + 1));
    }

    boolean isEmpty() {
        return start >= end;
    }

    void clear(Machine machine) {
        if (!isEmpty() && end - start > MOST_UNROLLED) {
            machine.code.run(FILL.with(machine.groups, Value.of(start), Value.of(end), Value.of(-1)));
            return;
        }
        for (int slot = start; slot < end; slot++) {
            machine.code.setIntAt(machine.groups, Value.of(slot), Value.of(-1));
        }
    }

    void push(Machine machine) {
        machine.reserve(end - start);
        machine.code.run(COPY.with(machine.groups, Value.of(start), machine.stack, machine.top, Value.of(end - start)));
        machine.code.add(machine.top, end - start);
    }

    void pop(Machine machine) {
        machine.code.add(machine.top, start - end);
        machine.code.run(COPY.with(machine.stack, machine.top, machine.groups, Value.of(start), Value.of(end - start)));
    }
}
