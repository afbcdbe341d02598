package dev.regop.agent;

import java.lang.instrument.ClassFileTransformer;
import java.security.ProtectionDomain;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Adds the calls of {@code RegopHooks} to the JDK's {@code Pattern} and {@code Matcher}. */
final class Weaver implements ClassFileTransformer {
    private static final String PATTERN = "java/util/regex/Pattern";
    private static final String MATCHER = "java/util/regex/Matcher";
    private static final String HOOKS = "java/util/regex/RegopHooks";

    /** Each method, and the hook that it is to call. */
    private static final Map<String, String> HOOKED = Map.of(
            PATTERN + ".compile()V", "compiled",
            PATTERN + ".split(Ljava/lang/CharSequence;I)[Ljava/lang/String;", "split",
            MATCHER + ".hitEnd()Z", "beforeReading",
            MATCHER + ".requireEnd()Z", "beforeReading",
            MATCHER + ".usePattern(L" + PATTERN + ";)L" + MATCHER + ";", "beforeReading",
            MATCHER + ".replaceAll(Ljava/lang/String;)Ljava/lang/String;", "replaceAll",
            MATCHER + ".find()Z", "beforeSearching",
            MATCHER + ".matches()Z", "beforeSearching",
            MATCHER + ".lookingAt()Z", "beforeSearching");

    /** The added code reads these, whether or not the agent is on. */
    private static final Set<String> FIELDS_OF_PATTERN = Set.of("pattern Ljava/lang/String;", "flags I");

    private final Set<String> missing = new HashSet<>(HOOKED.keySet());
    private final Set<String> wovenAtLoad = new HashSet<>();

    /** The JVM drops whatever a transformer throws. */
    private @Nullable RuntimeException failure;

    @Override
    public byte @Nullable [] transform(
            @Nullable ClassLoader loader,
            @Nullable String name,
            @Nullable Class<?> loaded,
            @Nullable ProtectionDomain domain,
            byte[] bytes) {
        return loader == null && name != null && (name.equals(PATTERN) || name.equals(MATCHER))
                ? weave(name, bytes, loaded == null)
                : null;
    }

    private synchronized byte @Nullable [] weave(String name, byte[] bytes, boolean isFirstLoad) {
        if (wovenAtLoad.contains(name)) {
            return null;
        }
        try {
            ClassReader reader = new ClassReader(bytes);
            ClassWriter writer = new ClassWriter(reader, 0);
            reader.accept(new Hooking(name, writer), 0);
            if (isFirstLoad) {
                wovenAtLoad.add(name);
            }
            return writer.toByteArray();
        } catch (RuntimeException e) {
            failure = e;
            return null;
        }
    }

    synchronized boolean isDone() {
        return missing.isEmpty() && failure == null;
    }

    synchronized void requireDone() {
        if (!isDone()) {
            throw new UnknownJdk(failure != null ? failure.toString() : "there is no place for a hook in " + missing);
        }
    }

    private final class Hooking extends ClassVisitor {
        private final String owner;
        private final Set<String> fields = new HashSet<>();

        Hooking(String owner, ClassVisitor next) {
            super(Opcodes.ASM9, next);
            this.owner = owner;
        }

        @Override
        public FieldVisitor visitField(
                int access, String name, String descriptor, @Nullable String signature, @Nullable Object value) {
            fields.add(name + " " + descriptor);
            return super.visitField(access, name, descriptor, signature, value);
        }

        @Override
        public MethodVisitor visitMethod(
                int access,
                String name,
                String descriptor,
                @Nullable String signature,
                String @Nullable [] exceptions) {
            MethodVisitor next = super.visitMethod(access, name, descriptor, signature, exceptions);
            String method = owner + "." + name + descriptor;
            String hook = HOOKED.get(method);
            if (hook == null || (owner.equals(PATTERN) && !fields.containsAll(FIELDS_OF_PATTERN))) {
                return next;
            }
            missing.remove(method);
            return new HookCall(next, hook, owner, descriptor);
        }
    }

    /** {@code compile} calls its hook as it returns, and the others as they are entered. */
    private static final class HookCall extends MethodVisitor {
        private static final int MOST_ARGUMENTS = 3;

        private final String hook;
        private final String owner;
        private final String descriptor;

        HookCall(MethodVisitor next, String hook, String owner, String descriptor) {
            super(Opcodes.ASM9, next);
            this.hook = hook;
            this.owner = owner;
            this.descriptor = descriptor;
        }

        @Override
        public void visitCode() {
            super.visitCode();
            if (hook.startsWith("before")) {
                visitVarInsn(Opcodes.ALOAD, 0);
                visitMethodInsn(Opcodes.INVOKESTATIC, HOOKS, hook, "(L" + MATCHER + ";)V", false);
            } else if (!hook.equals("compiled")) {
                returnUnlessNull();
            }
        }

        private void returnUnlessNull() {
            Label goOn = new Label();
            visitVarInsn(Opcodes.ALOAD, 0);
            int local = 1;
            for (Type argument : Type.getArgumentTypes(descriptor)) {
                visitVarInsn(argument.getOpcode(Opcodes.ILOAD), local++);
            }
            visitMethodInsn(Opcodes.INVOKESTATIC, HOOKS, hook, "(L" + owner + ";" + descriptor.substring(1), false);
            visitInsn(Opcodes.DUP);
            visitJumpInsn(Opcodes.IFNULL, goOn);
            visitInsn(Opcodes.ARETURN);
            visitLabel(goOn);
            visitFrame(Opcodes.F_SAME1, 0, null, 1, new Object[] {
                Type.getReturnType(descriptor).getInternalName()
            });
            visitInsn(Opcodes.POP);
        }

        @Override
        public void visitInsn(int opcode) {
            if (hook.equals("compiled") && opcode == Opcodes.RETURN) {
                visitVarInsn(Opcodes.ALOAD, 0);
                visitVarInsn(Opcodes.ALOAD, 0);
                visitFieldInsn(Opcodes.GETFIELD, PATTERN, "pattern", "Ljava/lang/String;");
                visitVarInsn(Opcodes.ALOAD, 0);
                visitFieldInsn(Opcodes.GETFIELD, PATTERN, "flags", "I");
                visitMethodInsn(Opcodes.INVOKESTATIC, HOOKS, hook, "(L" + PATTERN + ";Ljava/lang/String;I)V", false);
            }
            super.visitInsn(opcode);
        }

        @Override
        public void visitMaxs(int stack, int locals) {
            super.visitMaxs(Math.max(stack, MOST_ARGUMENTS), locals);
        }
    }
}
