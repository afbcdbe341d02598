package dev.regop.jit;

import dev.regop.ir.text.CodePointSet;
import dev.regop.jit.code.Call;
import dev.regop.jit.code.Condition;
import dev.regop.jit.code.Value;
import java.util.List;
import org.objectweb.asm.Label;

/** Emits tests of the input against a set. A set of several ranges is a table, since compares would mispredict. */
final class SetTests extends NodeEmitter {
    private static final int TABLE_SIZE = 256;
    private static final CodePointSet UNITS = CodePointSet.range(0, Character.MAX_VALUE);
    private static final CodePointSet IN_TABLE = CodePointSet.range(0, TABLE_SIZE - 1);
    private static final Call AFTER_MEMBER = Call.of(WideMembers.class, "after");

    SetTests(Machine machine) {
        super(machine);
    }

    /** Moves past one code point of the set, or jumps to {@code miss} with the position unchanged. */
    void take(CodePointSet set, Value limit, Label miss) {
        Label taken = new Label();
        code.jumpUnless(pos.below(limit), miss);
        testUnit(pos, set, wideMembers(set, limit, miss, () -> code.jump(taken)));
        code.add(pos, 1);
        code.mark(taken);
    }

    /**
     * Where to go after {@link #testUnit} at the position has failed, as it does for every unit that may be part of a longer code point. If a member starts
     * there after all, the position is moved past it, and {@code then} runs with its old value in the scratch unit.
     */
    Label wideMembers(CodePointSet set, Value limit, Label miss, Runnable then) {
        if (encoding.isPlain(set)) {
            return miss;
        }
        return code.later(() -> {
            code.jumpUnless(machine.unit.and(encoding.partMask()).is(encoding.partBits()), miss);
            Value members = generation.target.constant(
                    List.of("wide", set), WideMembers.class, () -> WideMembers.of(set, generation.job.input()));
            code.set(machine.unit, pos);
            code.set(pos, AFTER_MEMBER.with(members, machine.text, pos, limit));
            code.jumpIf(pos.is(machine.unit), miss);
            then.run();
        });
    }

    /** Reads the unit at {@code index}, and jumps to {@code miss} unless it is a member by itself. */
    void testUnit(Value index, CodePointSet set, Label miss) {
        code.set(machine.unit, machine.unitAt(index));
        jumpUnlessIn(encoding.plainPart(set), miss);
    }

    /** Jumps to {@code miss} unless the scratch unit is one of {@code units}. */
    void jumpUnlessIn(CodePointSet units, Label miss) {
        if (!compare(units, miss)) {
            CodePointSet high = units.minus(IN_TABLE);
            if (high.rangeCount() > 4) {
                Value bits = generation.target.constant(List.of("bits", units), int[].class, units::unitBits);
                Value word = bits.intAt(machine.unit.shiftedRight(Value.of(5)));
                code.jumpUnless(word.shiftedRight(machine.unit).and(1).isTrue(), miss);
            } else {
                lookUp(units.intersection(IN_TABLE), high, miss);
            }
        }
    }

    /** Emits the test without a table if a predictable compare or two can do it. */
    private boolean compare(CodePointSet units, Label miss) {
        CodePointSet others = UNITS.minus(units);
        if (units.isEmpty()) {
            code.jump(miss);
        } else if (others.rangeCount() <= 1 && (others.isEmpty() || units.rangeCount() > 1)) {
            jumpIfInAny(others, miss);
        } else if (units.rangeCount() == 1) {
            code.jumpUnless(inRange(units, 0), miss);
        } else if (units.size() == 2 && Integer.bitCount(units.min() ^ units.max()) == 1) {
            code.jumpUnless(machine.unit.or(units.min() ^ units.max()).is(units.max()), miss);
        } else if (others.rangeCount() == 2 && others.size() <= 1 + CodePointSet.SURROGATES.size()) {
            jumpIfInAny(others, miss);
        } else {
            return false;
        }
        return true;
    }

    private void lookUp(CodePointSet low, CodePointSet high, Label miss) {
        Label member = new Label();
        Label above = high.isEmpty()
                ? miss
                : code.later(() -> {
                    jumpIfInAny(high, member);
                    code.jump(miss);
                });
        Value table = generation.target.constant(List.of("table", low), byte[].class, () -> table(low));
        code.jumpUnless(machine.unit.below(TABLE_SIZE), above);
        code.jumpUnless(table.byteAt(machine.unit).isTrue(), miss);
        code.mark(member);
    }

    private void jumpIfInAny(CodePointSet set, Label target) {
        for (int range = 0; range < set.rangeCount(); range++) {
            code.jumpIf(inRange(set, range), target);
        }
    }

    private Condition inRange(CodePointSet set, int range) {
        int first = set.first(range);
        int last = set.last(range);
        return first == last
                ? machine.unit.is(first)
                : machine.unit.minus(first).and(Character.MAX_VALUE).below(last - first + 1);
    }

    private static byte[] table(CodePointSet low) {
        byte[] table = new byte[TABLE_SIZE];
        for (int unit : low.toArray()) {
            table[unit] = 1;
        }
        return table;
    }
}
