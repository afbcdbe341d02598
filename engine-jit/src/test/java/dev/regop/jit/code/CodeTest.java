package dev.regop.jit.code;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.Label;

/** Each test writes a function of one int, loads it and runs it. */
public class CodeTest {
    static final Call APPLY = Call.of(IntUnaryOperator.class, "applyAsInt");

    /** The parent of the generated classes. */
    public abstract static class IntFunction implements IntUnaryOperator {}

    private final HiddenClass target = new HiddenClass("Function", IntFunction.class, null);

    private IntUnaryOperator function(BiConsumer<Code, Local> body) throws ReflectiveOperationException {
        Code code = target.override(APPLY);
        body.accept(code, code.parameter(0, "n"));
        code.finish();
        return (IntUnaryOperator) target.instantiate(target.finish());
    }

    private static List<Integer> results(IntUnaryOperator function, int... arguments) {
        return IntStream.of(arguments).map(function).boxed().toList();
    }

    private static Label returning(Code code, int result) {
        return code.later(() -> code.returnValue(int.class, Value.of(result)));
    }

    @Test
    void loops() throws ReflectiveOperationException {
        IntUnaryOperator sumUpTo = function((code, n) -> {
            Local sum = code.newInt("sum", Value.of(0));
            Label head = code.here();
            code.jumpUnless(n.above(0), code.later(() -> code.returnValue(int.class, sum)));
            code.set(sum, sum.plus(n));
            code.add(n, -1);
            code.jump(head);
        });
        assertEquals(List.of(0, 1, 55), results(sumUpTo, 0, 1, 10));
    }

    /** A comparison with zero has instructions of its own. */
    @ParameterizedTest
    @ValueSource(ints = {0, 7})
    void comparesAndNegates(int pivot) throws ReflectiveOperationException {
        IntUnaryOperator bits = function((code, n) -> {
            Local held = code.newInt("held", Value.of(0));
            int bit = 1;
            for (Condition condition : List.of(n.below(pivot), n.is(pivot), n.above(pivot))) {
                int mask = bit;
                code.when(condition, () -> code.set(held, held.or(mask)));
                code.when(condition.negated(), () -> code.set(held, held.or(mask << 3)));
                bit <<= 1;
            }
            code.returnValue(int.class, held);
        });
        assertEquals(List.of(0b110_001, 0b101_010, 0b011_100), results(bits, pivot - 1, pivot, pivot + 1));
    }

    @ParameterizedTest
    @ValueSource(ints = {-32769, -32768, -129, -128, -2, -1, 0, 5, 6, 127, 128, 32767, 32768, 1 << 30})
    void loadsAndAddsNumbersOfEveryWidth(int number) throws ReflectiveOperationException {
        IntUnaryOperator addTwice = function((code, n) -> {
            code.add(n, number);
            code.returnValue(int.class, n.plus(Value.of(number)));
        });
        assertEquals(3 + 2 * number, addTwice.applyAsInt(3));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void aSwitchTakesItsLastLabelForAnyOtherIndex(int labels) throws ReflectiveOperationException {
        IntUnaryOperator nth = function((code, n) -> code.jumpToNth(
                n, IntStream.range(0, labels).mapToObj(i -> returning(code, i)).toList()));
        for (int index = 0; index < labels + 2; index++) {
            assertEquals(Math.min(index, labels - 1), nth.applyAsInt(index));
        }
    }

    @Test
    void aLaterBlockIsWrittenOnceAndOnlyIfSomethingJumpsToIt() throws ReflectiveOperationException {
        List<String> written = new ArrayList<>();
        IntUnaryOperator function = function((code, n) -> {
            code.later(() -> written.add("unwanted"));
            Label jumpedToFirst = new Label();
            code.jumpIf(n.is(1), jumpedToFirst);
            code.jumpIf(n.is(2), jumpedToFirst);
            code.later(jumpedToFirst, () -> {
                written.add("wanted");
                code.jump(returning(code, 10));
            });
            code.returnValue(int.class, n);
        });
        assertEquals(List.of("wanted"), written);
        assertEquals(List.of(10, 10, 3), results(function, 1, 2, 3));
    }

    @Test
    void localsAreZeroOrNullWhereAJumpPassesTheirFirstUse() throws ReflectiveOperationException {
        IntUnaryOperator function = function((code, n) -> {
            Label end = new Label();
            code.jumpIf(n.is(0), end);
            code.set(code.newLocal("wide", long.class), Value.of(1L << 40));
            Local array = code.newLocal("array", int[].class);
            code.set(array, target.constant(int[].class, new int[1]));
            code.setIntAt(array, Value.of(0), n);
            Local copy = code.newInt("copy", array.intAt(Value.of(0)));
            code.mark(end);
            code.jumpIfNull(array, code.later(() -> code.returnValue(int.class, copy.minus(1))));
            code.returnValue(int.class, copy);
        });
        assertEquals(List.of(-1, 9), results(function, 0, 9));
    }

    @Test
    void aPaddedMethodStillRuns() throws ReflectiveOperationException {
        Call twice = target.declare("twice", MethodType.methodType(int.class, int.class));
        Code callee = target.define(twice);
        callee.forbidInlining();
        Local x = callee.parameter(0, "x");
        callee.returnValue(int.class, x.plus(x));
        callee.finish();
        assertEquals(
                42,
                function((code, n) -> code.returnValue(int.class, twice.with(n)))
                        .applyAsInt(21));
    }
}
