package dev.regop.jit.code;

import dev.regop.ir.tree.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Passes the instructions of a method on, and lists them one statement a line: {@code iload pos; ifge L2}. */
final class MethodListing extends MethodVisitor {
    private final Listing owner;
    private final boolean isStatic;
    private final String name;
    private final Type type;

    /** Strings and labels. Only at the end is it known which labels are jumped to, and in which order they lie. */
    private final List<Object> parts = new ArrayList<>();

    private final Map<Label, String> labelNames = new HashMap<>();
    private final Map<Integer, String> localNames = new HashMap<>();
    private final Map<String, Integer> timesNamed = new HashMap<>();
    private boolean inStatement;

    /** Where a label lies, as opposed to a jump to it. */
    private record Mark(Label label) {}

    MethodListing(Listing owner, MethodVisitor target, boolean isStatic, String name, Type type) {
        super(Opcodes.ASM9, target);
        this.owner = owner;
        this.isStatic = isStatic;
        this.name = name;
        this.type = type;
    }

    void name(Local local, String localName) {
        localNames.put(local.slot(), unique(localName));
    }

    void name(Label label, String labelName) {
        labelNames.put(label, unique(labelName));
    }

    private String unique(String wanted) {
        int times = timesNamed.merge(wanted, 1, Integer::sum);
        return times == 1 ? wanted : wanted + times;
    }

    void note(Span span) {
        if (span.end() > span.start()) {
            endStatement();
            parts.add("      // " + owner.source(span) + "\n");
        }
    }

    private void add(int opcode, Object... operands) {
        parts.add((inStatement ? "; " : "      ") + Mnemonics.of(opcode));
        inStatement = true;
        for (Object operand : operands) {
            parts.add(" ");
            parts.add(operand);
        }
        if (Mnemonics.endsStatement(opcode)) {
            endStatement();
        }
    }

    private void endStatement() {
        if (inStatement) {
            parts.add("\n");
        }
        inStatement = false;
    }

    @Override
    public void visitInsn(int opcode) {
        super.visitInsn(opcode);
        if (opcode != Opcodes.NOP) { // Padding.
            add(opcode);
        }
    }

    @Override
    public void visitIntInsn(int opcode, int operand) {
        super.visitIntInsn(opcode, operand);
        add(opcode, operand);
    }

    @Override
    public void visitLdcInsn(Object value) {
        super.visitLdcInsn(value);
        add(Opcodes.LDC, value);
    }

    @Override
    public void visitVarInsn(int opcode, int slot) {
        super.visitVarInsn(opcode, slot);
        add(opcode, local(slot));
    }

    @Override
    public void visitIincInsn(int slot, int amount) {
        super.visitIincInsn(slot, amount);
        add(Opcodes.IINC, local(slot), amount);
    }

    @Override
    public void visitTypeInsn(int opcode, String internalName) {
        super.visitTypeInsn(opcode, internalName);
        add(opcode, simpleName(Type.getObjectType(internalName)));
    }

    @Override
    public void visitFieldInsn(int opcode, String holder, String field, String descriptor) {
        super.visitFieldInsn(opcode, holder, field, descriptor);
        add(opcode, opcode == Opcodes.GETSTATIC ? field : member(holder, field));
    }

    @Override
    public void visitMethodInsn(int opcode, String holder, String method, String descriptor, boolean isInterface) {
        super.visitMethodInsn(opcode, holder, method, descriptor, isInterface);
        add(opcode, member(holder, method));
        if (Type.getReturnType(descriptor).getSort() == Type.VOID) {
            endStatement();
        }
    }

    @Override
    public void visitJumpInsn(int opcode, Label label) {
        super.visitJumpInsn(opcode, label);
        add(opcode, label);
    }

    @Override
    public void visitTableSwitchInsn(int min, int max, Label otherwise, Label... labels) {
        super.visitTableSwitchInsn(min, max, otherwise, labels);
        List<Object> operands = new ArrayList<>();
        for (int i = 0; i < labels.length; i++) {
            operands.addAll(List.of((min + i) + ":", labels[i]));
        }
        operands.addAll(List.of("default:", otherwise));
        add(Opcodes.TABLESWITCH, operands.toArray());
    }

    @Override
    public void visitLabel(Label label) {
        super.visitLabel(label);
        endStatement();
        parts.add(new Mark(label));
    }

    private String local(int slot) {
        return localNames.getOrDefault(slot, "v" + slot);
    }

    private static String member(String holder, String member) {
        return simpleName(Type.getObjectType(holder)) + "." + member;
    }

    private static String simpleName(Type type) {
        return type.getClassName().substring(type.getClassName().lastIndexOf('.') + 1);
    }

    @Override
    public String toString() {
        Map<Label, String> targets = namesOfTargets();
        StringBuilder out = new StringBuilder(signature());
        for (Object part : parts) {
            if (part instanceof Mark mark) {
                String target = targets.get(mark.label());
                out.append(target == null ? "" : "    " + target + ":\n");
            } else {
                out.append(part instanceof Label label ? targets.get(label) : part);
            }
        }
        return out.toString();
    }

    private Map<Label, String> namesOfTargets() {
        Map<Label, String> targets = new HashMap<>();
        for (Object part : parts) {
            if (part instanceof Label label) {
                targets.put(label, "");
            }
        }
        int unnamed = 0;
        for (Object part : parts) {
            if (part instanceof Mark mark && targets.containsKey(mark.label())) {
                String given = labelNames.get(mark.label());
                targets.put(mark.label(), given != null ? given : "L" + ++unnamed);
            }
        }
        return targets;
    }

    private String signature() {
        String start = (isStatic ? "  static " : "  ") + simpleName(type.getReturnType()) + " " + name + "(";
        StringJoiner signature = new StringJoiner(", ", start, ")\n");
        int slot = isStatic ? 0 : 1;
        for (Type parameter : type.getArgumentTypes()) {
            signature.add(simpleName(parameter) + " " + local(slot));
            slot += parameter.getSize();
        }
        return signature.toString();
    }
}
