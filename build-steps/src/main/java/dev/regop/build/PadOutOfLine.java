package dev.regop.build;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Lengthens each method that is marked {@code OutOfLine} by code that is never reached, until HotSpot will not inline it. */
public final class PadOutOfLine extends ClassVisitor {
    private static final String MARK = "Ldev/regop/ir/OutOfLine;";

    /** HotSpot's {@code FreqInlineSize}. */
    private static final int LONGEST_INLINED = 325;

    private boolean hasPadded;

    private PadOutOfLine(ClassWriter writer) {
        super(Opcodes.ASM9, writer);
    }

    /** Takes a folder of classes, and changes them in place. */
    public static void main(String[] args) throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(args[0]))) {
            for (Path file :
                    files.filter(it -> it.toString().endsWith(".class")).toList()) {
                ClassWriter writer = new ClassWriter(0);
                PadOutOfLine padder = new PadOutOfLine(writer);
                new ClassReader(Files.readAllBytes(file)).accept(padder, 0);
                if (padder.hasPadded) {
                    Files.write(file, writer.toByteArray());
                }
            }
        }
    }

    @Override
    public MethodVisitor visitMethod(
            int access, String name, String descriptor, @Nullable String signature, String @Nullable [] exceptions) {
        return new Padding(super.visitMethod(access, name, descriptor, signature, exceptions));
    }

    private final class Padding extends MethodVisitor {
        private boolean isMarked;

        Padding(MethodVisitor writer) {
            super(Opcodes.ASM9, writer);
        }

        @Override
        public AnnotationVisitor visitAnnotation(String descriptor, boolean isVisible) {
            isMarked |= descriptor.equals(MARK);
            return super.visitAnnotation(descriptor, isVisible);
        }

        @Override
        public void visitMaxs(int stack, int locals) {
            Label end = new Label();
            visitLabel(end);
            boolean pads = isMarked && end.getOffset() <= LONGEST_INLINED;
            if (pads) {
                // The verifier checks this code too, so it needs a frame and a way out.
                visitFrame(Opcodes.F_FULL, 0, new Object[0], 1, new Object[] {Opcodes.NULL});
                for (int size = end.getOffset(); size < LONGEST_INLINED; size++) {
                    visitInsn(Opcodes.NOP);
                }
                visitInsn(Opcodes.ATHROW);
                hasPadded = true;
            }
            super.visitMaxs(pads ? Math.max(1, stack) : stack, locals);
        }
    }
}
