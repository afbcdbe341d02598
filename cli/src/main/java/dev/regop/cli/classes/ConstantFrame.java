package dev.regop.cli.classes;

import dev.regop.cli.classes.Concatenation.Building;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;
import org.objectweb.asm.tree.analysis.Interpreter;

/** Follows a {@code StringBuilder} from its constructor for as long as it has one reference, which is on the stack. */
final class ConstantFrame extends Frame<Constants> {
    ConstantFrame(int locals, int stack) {
        super(locals, stack);
    }

    @Override
    public void execute(AbstractInsnNode instruction, Interpreter<Constants> interpreter) throws AnalyzerException {
        int opcode = instruction.getOpcode();
        if (opcode == Opcodes.ASTORE
                || (opcode >= Opcodes.DUP && opcode <= Opcodes.DUP2_X2 && !followsNew(instruction))) {
            forgetBuilders(opcode >= Opcodes.DUP2 ? 2 : 1);
        }
        if (instruction instanceof MethodInsnNode call
                && call.owner.equals(Concatenation.BUILDER)
                && call.name.equals("<init>")) {
            construct(call, interpreter);
        } else {
            super.execute(instruction, interpreter);
        }
    }

    private void construct(MethodInsnNode call, Interpreter<Constants> interpreter) throws AnalyzerException {
        Constants text =
                switch (call.desc) {
                    case "()V", "(I)V" -> Constants.of("");
                    default -> getStack(getStackSize() - 1);
                };
        super.execute(call, interpreter);
        int top = getStackSize() - 1;
        if (top >= 0 && getStack(top).equals(ConstantInterpreter.NEW_BUILDER)) {
            setStack(top, Concatenation.builderOf(text));
        }
    }

    /** A builder that is stored or copied could be changed through the other reference. */
    private void forgetBuilders(int fromTop) {
        for (int i = Math.max(0, getStackSize() - fromTop); i < getStackSize(); i++) {
            Constants value = getStack(i);
            if (value.equals(ConstantInterpreter.NEW_BUILDER)
                    || value.values().stream().anyMatch(Building.class::isInstance)) {
                setStack(i, Constants.UNKNOWN);
            }
        }
    }

    private static boolean followsNew(AbstractInsnNode instruction) {
        return instruction.getPrevious() != null && instruction.getPrevious().getOpcode() == Opcodes.NEW;
    }
}
