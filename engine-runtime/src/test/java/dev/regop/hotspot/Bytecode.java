package dev.regop.hotspot;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** What the class file says of one method. */
final class Bytecode extends MethodVisitor {
    /** As in {@code String.charAt}. */
    final List<String> calls = new ArrayList<>();

    final List<String> casts = new ArrayList<>();

    /** How many instructions add a constant to a local. */
    int constantSteps;

    int size;

    private Bytecode(MethodVisitor writer) {
        super(Opcodes.ASM9, writer);
    }

    /** Every overload of a method, named as in {@code runtime.Engine.search}. There must be one. */
    static List<Bytecode> of(String method) throws IOException {
        int dot = method.lastIndexOf('.');
        List<Bytecode> overloads = new ArrayList<>();
        ClassReader reader = new ClassReader("dev.regop." + method.substring(0, dot));
        ClassVisitor copier = new ClassVisitor(Opcodes.ASM9, new ClassWriter(reader, 0)) {
            @Override
            public MethodVisitor visitMethod(int access, String name, String type, String generic, String[] thrown) {
                if (!name.equals(method.substring(dot + 1))) {
                    return null;
                }
                Bytecode overload = new Bytecode(super.visitMethod(access, name, type, generic, thrown));
                overloads.add(overload);
                return overload;
            }
        };
        reader.accept(copier, 0);
        assertFalse(overloads.isEmpty(), "There is no " + method);
        return overloads;
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String type, boolean isInterface) {
        super.visitMethodInsn(opcode, owner, name, type, isInterface);
        calls.add(simpleName(owner) + "." + name);
    }

    @Override
    public void visitTypeInsn(int opcode, String type) {
        super.visitTypeInsn(opcode, type);
        if (opcode == Opcodes.CHECKCAST) {
            casts.add(simpleName(type));
        }
    }

    @Override
    public void visitIincInsn(int local, int amount) {
        super.visitIincInsn(local, amount);
        constantSteps++;
    }

    @Override
    public void visitMaxs(int stack, int locals) {
        Label end = new Label();
        visitLabel(end);
        size = end.getOffset();
    }

    private static String simpleName(String internalName) {
        return internalName.substring(internalName.lastIndexOf('/') + 1);
    }
}
