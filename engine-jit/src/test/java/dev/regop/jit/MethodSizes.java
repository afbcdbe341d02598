package dev.regop.jit;

import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Measures methods in the class file, so that the tests do not rest on the generator's own count. */
final class MethodSizes {
    private MethodSizes() {}

    /** The bytes of bytecode in each method, by its name. */
    static Map<String, Integer> of(byte[] classFile) {
        Map<String, Integer> sizes = new HashMap<>();
        ClassReader reader = new ClassReader(classFile);
        ClassVisitor copier = new ClassVisitor(Opcodes.ASM9, new ClassWriter(reader, 0)) {
            @Override
            public MethodVisitor visitMethod(int access, String name, String type, String generic, String[] thrown) {
                return new MethodVisitor(Opcodes.ASM9, super.visitMethod(access, name, type, generic, thrown)) {
                    @Override
                    public void visitMaxs(int stack, int locals) {
                        Label end = new Label();
                        visitLabel(end);
                        sizes.put(name, end.getOffset());
                    }
                };
            }
        };
        reader.accept(copier, 0);
        return sizes;
    }
}
