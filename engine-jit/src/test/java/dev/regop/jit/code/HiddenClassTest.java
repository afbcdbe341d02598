package dev.regop.jit.code;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.Label;

class HiddenClassTest {
    private final HiddenClass target = new HiddenClass("Function", CodeTest.IntFunction.class, null);

    /** A field for each of these would overflow the initialiser. */
    @Test
    void holdsMoreConstantsThanItHasFields() throws ReflectiveOperationException {
        List<Value> constants = new ArrayList<>();
        for (int i = 0; i < 6000; i++) {
            constants.add(target.constant(int[].class, new int[] {i}));
        }
        List<Integer> read = List.of(0, 3999, 4000, 4001, 5999);
        Code code = target.override(CodeTest.APPLY);
        List<Label> cases = new ArrayList<>();
        for (int index : read) {
            cases.add(code.later(
                    () -> code.returnValue(int.class, constants.get(index).intAt(Value.of(0)))));
        }
        code.jumpToNth(code.parameter(0, "n"), cases);
        code.finish();

        IntUnaryOperator function = (IntUnaryOperator) target.instantiate(target.finish());
        assertTrue(function.getClass().isHidden());
        for (int i = 0; i < read.size(); i++) {
            assertEquals(read.get(i), function.applyAsInt(i));
        }
    }

    @Test
    void equalKeysShareOneConstant() {
        Value first = target.constant(List.of("table", 1), int[].class, () -> new int[1]);
        assertSame(first, target.constant(List.of("table", 1), int[].class, () -> new int[1]));
        assertNotSame(first, target.constant(List.of("table", 2), int[].class, () -> new int[1]));
    }

    /** On JDK 17, a record's {@code hashCode} would pin the class loader. */
    @Test
    void anObjectIsKnownByItsIdentityAlone() {
        record Table(int size) {}
        Table table = new Table(1);
        assertSame(target.constant(Table.class, table), target.constant(Table.class, table));
        assertNotSame(target.constant(Table.class, table), target.constant(Table.class, new Table(1)));
    }
}
