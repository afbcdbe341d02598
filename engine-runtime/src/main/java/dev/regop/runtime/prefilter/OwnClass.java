package dev.regop.runtime.prefilter;

import dev.regop.search.Scanner;
import java.io.IOException;
import java.io.InputStream;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Gives a scanner a hidden copy of its class, in which its table is a constant. Its loop is then about three times as fast. To
 * be inlined into generated code does the same, but HotSpot refuses that once it has compiled the shared loop by itself.
 * For the same reason, the loop may call only tiny methods of other classes.
 */
final class OwnClass {
    private static final Map<Class<?>, byte[]> CLASS_FILES = new ConcurrentHashMap<>();

    private OwnClass() {}

    /** For a scanner's class: the table of this copy, or null in the shared class. */
    static <T> @Nullable T dataOf(MethodHandles.Lookup own, Class<T> type) {
        try {
            return own.lookupClass().isHidden() ? MethodHandles.classData(own, ConstantDescs.DEFAULT_NAME, type) : null;
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        }
    }

    /** The shared scanner itself, where no class can be read or defined. Its constructor must take the table. */
    static Scanner of(Scanner shared, Object table) {
        try {
            Class<?> copy = MethodHandles.lookup()
                    .defineHiddenClassWithClassData(classFile(shared.getClass()), table, true)
                    .lookupClass();
            return (Scanner) copy.getConstructor(table.getClass()).newInstance(table);
        } catch (IOException | ReflectiveOperationException | SecurityException | LinkageError refused) {
            return shared;
        }
    }

    private static byte[] classFile(Class<?> type) throws IOException {
        byte[] bytes = CLASS_FILES.get(type);
        if (bytes == null) {
            try (InputStream in = type.getResourceAsStream(type.getSimpleName() + ".class")) {
                if (in == null) {
                    throw new IOException("There is no class file for " + type);
                }
                bytes = in.readAllBytes();
            }
            CLASS_FILES.put(type, bytes);
        }
        return bytes;
    }
}
