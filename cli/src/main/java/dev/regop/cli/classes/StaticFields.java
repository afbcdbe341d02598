package dev.regop.cli.classes;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;

/** The values of the static final fields of one jar or folder, worked out when they are first read. */
final class StaticFields {
    private static final int STATIC_FINAL = Opcodes.ACC_STATIC | Opcodes.ACC_FINAL;

    /** An initialiser may read a field of another class, and so on, and each step takes room on the stack. */
    private static final int LONGEST_CHAIN = 50;

    private final Map<String, ClassNode> classes = new HashMap<>();
    private final IdentityHashMap<ClassNode, Map<String, Constants>> values = new IdentityHashMap<>();
    private int chain;

    /** The types of a pattern, of its parts and of its flags. */
    static boolean isFollowed(String descriptor) {
        return descriptor.equals("Ljava/lang/String;") || descriptor.equals("I") || descriptor.equals("C");
    }

    static boolean isInitialiser(MethodNode method) {
        return method.name.equals("<clinit>");
    }

    void add(ClassNode type) {
        if (type.fields.stream().anyMatch(StaticFields::isConstant)) {
            classes.putIfAbsent(type.name, type);
        }
    }

    /** The values before each instruction of a method that may read these fields. */
    Frame<Constants>[] flowOf(ClassNode owner, MethodNode method) throws AnalyzerException {
        return ConstantInterpreter.run(owner.name, method, field -> {
            // A multi-release jar has several classes of one name, and each reads its own fields.
            ClassNode holder = field.owner.equals(owner.name) ? owner : classes.get(field.owner);
            return holder == null ? Constants.UNKNOWN : valuesOf(holder).getOrDefault(field.name, Constants.UNKNOWN);
        });
    }

    private Map<String, Constants> valuesOf(ClassNode type) {
        Map<String, Constants> known = values.get(type);
        if (known != null) {
            return known;
        }
        if (chain == LONGEST_CHAIN) {
            return Map.of();
        }
        known = new HashMap<>();
        values.put(type, known); // Already now, since the initialiser reads the fields that it has set.
        for (FieldNode field : type.fields) {
            if (isConstant(field) && field.value != null) {
                known.put(field.name, Constants.of(field.value));
            }
        }
        chain++;
        try {
            for (MethodNode method : type.methods) {
                if (isInitialiser(method)) {
                    addAssigned(type, method, known);
                }
            }
        } finally {
            chain--;
        }
        return known;
    }

    /** Each pass learns the fields that are made of those which are known. */
    private void addAssigned(ClassNode type, MethodNode initialiser, Map<String, Constants> known) {
        int before;
        do {
            before = known.size();
            Map<String, Constants> assigned;
            try {
                assigned = assignments(type, initialiser);
            } catch (AnalyzerException e) {
                return; // The calls that use these fields are counted as not constant.
            }
            for (FieldNode field : type.fields) {
                Constants value = assigned.get(field.name);
                if (isConstant(field) && value != null && value.isKnown()) {
                    known.putIfAbsent(field.name, value);
                }
            }
        } while (known.size() > before);
    }

    private Map<String, Constants> assignments(ClassNode type, MethodNode initialiser) throws AnalyzerException {
        Map<String, Constants> assigned = new HashMap<>();
        Frame<Constants>[] frames = flowOf(type, initialiser);
        for (int i = 0; i < frames.length; i++) {
            if (frames[i] != null
                    && initialiser.instructions.get(i) instanceof FieldInsnNode field
                    && field.getOpcode() == Opcodes.PUTSTATIC
                    && field.owner.equals(type.name)) {
                assigned.merge(field.name, frames[i].getStack(frames[i].getStackSize() - 1), Constants::or);
            }
        }
        return assigned;
    }

    private static boolean isConstant(FieldNode field) {
        return (field.access & STATIC_FINAL) == STATIC_FINAL && isFollowed(field.desc);
    }
}
