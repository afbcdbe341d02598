package dev.regop.jit.code;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Builds a hidden class. No loader holds it, so it is unloaded once its instance is unreachable. */
public final class HiddenClass {
    private static final Call LOOKUP = Call.of(MethodHandles.class, "lookup");
    private static final Call CLASS_DATA = Call.of(MethodHandles.class, "classData");

    /** Each field takes 13 bytes of the initialiser, a method of 64 kB at most. */
    private static final int MOST_FIELDS = 4000;

    private static final String ALL_CONSTANTS = "constants";

    private final String name;
    private final String parent;
    private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    private final List<Object> constants = new ArrayList<>();
    private final List<Class<?>> constantTypes = new ArrayList<>();
    private final Map<Object, Value> constantsByKey = new HashMap<>();
    private final IdentityHashMap<Object, Value> constantsByIdentity = new IdentityHashMap<>();
    private final @Nullable Listing listing;

    public HiddenClass(String simpleName, Class<?> parent, @Nullable Listing listing) {
        this.listing = listing;
        if (listing != null) {
            listing.begin(simpleName, parent);
        }
        this.name = HiddenClass.class.getPackageName().replace('.', '/') + '/' + simpleName;
        this.parent = Type.getInternalName(parent);
        writer.visit(Opcodes.V17, Opcodes.ACC_FINAL | Opcodes.ACC_SUPER, name, null, this.parent, null);
    }

    /** An object in a static final field, which HotSpot folds into the code. Equal keys, never records, share one. */
    public <T> Value constant(Object key, Class<T> type, Supplier<T> object) {
        return constantsByKey.computeIfAbsent(key, unknown -> add(key, type, object.get()));
    }

    /** The same for an object that exists. It may be a record, whose hashCode would pin this class's loader on JDK 17. */
    public <T> Value constant(Class<T> type, T object) {
        return constantsByIdentity.computeIfAbsent(object, unknown -> add(object, type, object));
    }

    private Value add(Object key, Class<?> type, Object object) {
        int index = constants.size();
        constants.add(object);
        if (index >= MOST_FIELDS) {
            return element(index, type);
        }
        constantTypes.add(type);
        if (listing != null) {
            listing.constant(fieldName(type, index), type, key);
        }
        return field(fieldName(type, index), type);
    }

    private Value field(String field, Class<?> type) {
        return method -> method.visitFieldInsn(Opcodes.GETSTATIC, name, field, Type.getDescriptor(type));
    }

    private Value element(int index, Class<?> type) {
        Value array = field(ALL_CONSTANTS, Object[].class);
        return new Value.Operation(Opcodes.AALOAD, array, Value.of(index)).castTo(type);
    }

    private static String fieldName(Class<?> type, int index) {
        return (type.isArray() ? "Table" : type.getSimpleName()) + index;
    }

    /** Starts the method that overrides {@code inherited}. */
    public Code override(Call inherited) {
        return method(Opcodes.ACC_PUBLIC, inherited.name(), inherited.descriptor());
    }

    /** Names a static method of this class, for {@link #define(Call)} to write. */
    public Call declare(String methodName, MethodType type) {
        return new Call(Opcodes.INVOKESTATIC, name, methodName, type.toMethodDescriptorString(), false);
    }

    public Code define(Call declared) {
        return method(Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC, declared.name(), declared.descriptor());
    }

    private Code method(int access, String methodName, String descriptor) {
        MethodVisitor method = writer.visitMethod(access, methodName, descriptor, null, null);
        boolean isStatic = (access & Opcodes.ACC_STATIC) != 0;
        return new Code(
                listing == null ? method : listing.method(method, isStatic, methodName, descriptor),
                isStatic,
                Type.getArgumentTypes(descriptor));
    }

    /** Ends the class, and gives its class file. */
    public byte[] finish() {
        writeConstructor();
        writeInitialiser();
        writer.visitEnd();
        return writer.toByteArray();
    }

    /** Loads the class, and makes its one instance. */
    public Object instantiate(byte[] classFile) throws ReflectiveOperationException {
        try {
            return MethodHandles.lookup()
                    .defineHiddenClassWithClassData(classFile, constants.toArray(), true)
                    .lookupClass()
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (SecurityException | UnsupportedOperationException refusal) {
            throw new ReflectiveOperationException(refusal);
        }
    }

    private void writeConstructor() {
        MethodVisitor method = writer.visitMethod(0, "<init>", "()V", null, null);
        method.visitVarInsn(Opcodes.ALOAD, 0);
        method.visitMethodInsn(Opcodes.INVOKESPECIAL, parent, "<init>", "()V", false);
        end(method);
    }

    private void writeInitialiser() {
        MethodVisitor method = writer.visitMethod(Opcodes.ACC_STATIC, "<clinit>", "()V", null, null);
        Value unnamed = code -> code.visitLdcInsn("_");
        Value type = code -> code.visitLdcInsn(Type.getType(Object[].class));
        Value classData = CLASS_DATA.with(LOOKUP.with(), unnamed, type);
        initialise(method, ALL_CONSTANTS, Object[].class, classData.castTo(Object[].class));
        for (int i = 0; i < constantTypes.size(); i++) {
            Class<?> fieldType = constantTypes.get(i);
            initialise(method, fieldName(fieldType, i), fieldType, element(i, fieldType));
        }
        end(method);
    }

    private void initialise(MethodVisitor initialiser, String field, Class<?> type, Value value) {
        String descriptor = Type.getDescriptor(type);
        writer.visitField(Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_FINAL, field, descriptor, null, null);
        value.load(initialiser);
        initialiser.visitFieldInsn(Opcodes.PUTSTATIC, name, field, descriptor);
    }

    private static void end(MethodVisitor method) {
        method.visitInsn(Opcodes.RETURN);
        method.visitMaxs(0, 0);
        method.visitEnd();
    }
}
