package dev.regop.cli.classes;

import dev.regop.cli.pattern.FlagNames;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds the {@code @Pattern} constraints of Bean Validation. */
final class Constraints {
    private static final Set<String> PATTERN =
            Set.of("Ljakarta/validation/constraints/Pattern;", "Ljavax/validation/constraints/Pattern;");

    /** What a compiler wraps a repeated constraint in. */
    private static final Set<String> LIST =
            Set.of("Ljakarta/validation/constraints/Pattern$List;", "Ljavax/validation/constraints/Pattern$List;");

    interface Receiver {
        /** The member is null for the class itself, as in a constraint that is composed of others. */
        void accept(Regex regex, @Nullable String member);
    }

    private Constraints() {}

    /** A constraint comes twice if it counts both for a member and for its type. */
    static void find(ClassNode type, Receiver receiver) {
        find(type.visibleAnnotations, null, receiver);
        for (FieldNode field : type.fields) {
            find(field.visibleAnnotations, field.name, receiver);
            find(field.visibleTypeAnnotations, field.name, receiver);
        }
        for (MethodNode method : type.methods) {
            find(method.visibleAnnotations, method.name, receiver);
            find(method.visibleTypeAnnotations, method.name, receiver);
            if (method.visibleParameterAnnotations != null) {
                for (List<AnnotationNode> ofParameter : method.visibleParameterAnnotations) {
                    find(ofParameter, method.name, receiver);
                }
            }
        }
    }

    private static void find(@Nullable List<?> annotations, @Nullable String member, Receiver receiver) {
        if (annotations == null) {
            return;
        }
        for (Object element : annotations) {
            AnnotationNode annotation = (AnnotationNode) element;
            if (LIST.contains(annotation.desc) && value(annotation, "value") instanceof List<?> repeated) {
                find(repeated, member, receiver);
            } else if (PATTERN.contains(annotation.desc) && value(annotation, "regexp") instanceof String text) {
                receiver.accept(new Regex(text, flags(annotation)), member);
            }
        }
    }

    private static int flags(AnnotationNode annotation) {
        int flags = 0;
        if (value(annotation, "flags") instanceof List<?> constants) {
            for (Object constant : constants) {
                flags |= FlagNames.bit(((String[]) constant)[1]); // ASM gives the enum's type and the constant's name.
            }
        }
        return flags;
    }

    private static @Nullable Object value(AnnotationNode annotation, String name) {
        List<Object> namesAndValues = annotation.values == null ? List.of() : annotation.values;
        for (int i = 0; i < namesAndValues.size(); i += 2) {
            if (namesAndValues.get(i).equals(name)) {
                return namesAndValues.get(i + 1);
            }
        }
        return null;
    }
}
