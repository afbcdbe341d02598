package dev.regop.cli.classes;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeInsnNode;
import org.objectweb.asm.tree.analysis.Analyzer;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.Interpreter;
import org.objectweb.asm.tree.analysis.SourceInterpreter;
import org.objectweb.asm.tree.analysis.SourceValue;

/** Follows constant strings and ints through one method. */
final class ConstantInterpreter extends Interpreter<Constants> {
    /** A {@code StringBuilder} before its constructor has run. */
    static final Constants NEW_BUILDER = Constants.of(new Object());

    /** The analysis holds every variable for every instruction. */
    private static final long MOST_SLOTS = 20_000_000;

    /** Asked only for the size of each result, which does not depend on the operands. */
    private static final SourceInterpreter SIZES = new SourceInterpreter();

    private static final SourceValue ANY = new SourceValue(1);

    private final Function<FieldInsnNode, Constants> staticFields;

    private ConstantInterpreter(Function<FieldInsnNode, Constants> staticFields) {
        super(Opcodes.ASM9);
        this.staticFields = staticFields;
    }

    /** The values before each instruction, and null for one that is never reached. */
    static Frame<Constants>[] run(String owner, MethodNode method, Function<FieldInsnNode, Constants> staticFields)
            throws AnalyzerException {
        if ((long) method.instructions.size() * (method.maxLocals + method.maxStack) > MOST_SLOTS) {
            throw new AnalyzerException(null, "it is too large");
        }
        return new Analyzer<>(new ConstantInterpreter(staticFields)) {
            @Override
            protected Frame<Constants> newFrame(int locals, int stack) {
                return new ConstantFrame(locals, stack);
            }

            @Override
            protected Frame<Constants> newFrame(Frame<? extends Constants> frame) {
                return newFrame(frame.getLocals(), frame.getMaxStackSize()).init(frame);
            }
        }.analyze(owner, method);
    }

    @Override
    public @Nullable Constants newValue(@Nullable Type type) {
        if (type == null) {
            return Constants.UNKNOWN;
        }
        return type.getSort() == Type.VOID ? null : Constants.unknown(type.getSize());
    }

    @Override
    public Constants newOperation(AbstractInsnNode instruction) {
        int opcode = instruction.getOpcode();
        if (opcode >= Opcodes.ICONST_M1 && opcode <= Opcodes.ICONST_5) {
            return Constants.of(opcode - Opcodes.ICONST_0);
        }
        if (instruction instanceof IntInsnNode push) {
            return Constants.of(push.operand);
        }
        if (instruction instanceof LdcInsnNode load && (load.cst instanceof String || load.cst instanceof Integer)) {
            return Constants.of(load.cst);
        }
        if (instruction instanceof TypeInsnNode created && created.desc.equals(Concatenation.BUILDER)) {
            return NEW_BUILDER;
        }
        if (instruction instanceof FieldInsnNode field && StaticFields.isFollowed(field.desc)) {
            return staticFields.apply(field);
        }
        return Constants.unknown(SIZES.newOperation(instruction).size);
    }

    @Override
    public Constants copyOperation(AbstractInsnNode instruction, Constants value) {
        return value;
    }

    @Override
    public Constants unaryOperation(AbstractInsnNode instruction, Constants value) {
        return instruction.getOpcode() == Opcodes.CHECKCAST
                ? value
                : Constants.unknown(SIZES.unaryOperation(instruction, ANY).size);
    }

    @Override
    public Constants binaryOperation(AbstractInsnNode instruction, Constants left, Constants right) {
        if (instruction.getOpcode() == Opcodes.IOR) {
            return left.combine(right, (a, b) -> a instanceof Integer x && b instanceof Integer y ? x | y : null);
        }
        return Constants.unknown(SIZES.binaryOperation(instruction, ANY, ANY).size);
    }

    @Override
    public Constants ternaryOperation(AbstractInsnNode instruction, Constants array, Constants index, Constants value) {
        return Constants.UNKNOWN;
    }

    @Override
    public Constants naryOperation(AbstractInsnNode instruction, List<? extends Constants> arguments) {
        Constants result = Constants.UNKNOWN;
        if (instruction instanceof MethodInsnNode call) {
            result = Concatenation.ofCall(call, arguments);
        } else if (instruction instanceof InvokeDynamicInsnNode call) {
            result = Concatenation.ofDynamicCall(call, arguments);
        }
        return result.isKnown() ? result : Constants.unknown(SIZES.naryOperation(instruction, List.of()).size);
    }

    @Override
    public void returnOperation(AbstractInsnNode instruction, Constants value, Constants expected) {
        // Values are not followed out of the method.
    }

    @Override
    public Constants merge(Constants known, Constants other) {
        return known.equals(other) ? known : known.or(other);
    }
}
