package dev.regop.hotspot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.runtime.prefilter.Column;
import dev.regop.runtime.prefilter.OffsetWindow;
import dev.regop.runtime.prefilter.ShiftOr;
import dev.regop.runtime.searcher.interpret.Tracer;
import dev.regop.search.Prefilter;
import dev.regop.search.Scanner;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** HotSpot takes the fields of a constant for constants too if it is a record, but not the final fields of a class. */
class ConstantFoldingTest {
    @Test
    void everyPrefilterAndScannerIsARecordAndSoAreItsOwnParts() throws Exception {
        List<Class<?>> held = new ArrayList<>();
        for (Class<?> type : runtimeClasses()) {
            boolean filters = Prefilter.class.isAssignableFrom(type) || Scanner.class.isAssignableFrom(type);
            // The tracer's wrapper goes to the interpreter only.
            if (filters && !type.isInterface() && type.getNestHost() != Tracer.class) {
                // One that gets a class of its own has its table in a constant.
                if (Stream.of(type.getDeclaredFields())
                        .noneMatch(field -> field.getName().equals("OWN"))) {
                    held.add(type);
                }
                for (Class<?> holder : type.getNestMembers()) {
                    for (Field field : holder.getDeclaredFields()) {
                        if (field.getType().getPackageName().equals(type.getPackageName())) {
                            held.add(field.getType());
                        }
                    }
                }
            }
        }
        assertTrue(held.containsAll(List.of(OffsetWindow.class, Column.class, ShiftOr.class)), "" + held);
        assertEquals(
                List.of(),
                held.stream()
                        .filter(type -> !type.isRecord() && !type.isEnum() && !type.isInterface())
                        .toList());
    }

    private static List<Class<?>> runtimeClasses() throws IOException, URISyntaxException, ClassNotFoundException {
        Path root = Path.of(OffsetWindow.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        List<Class<?>> classes = new ArrayList<>();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.toList()) {
                String name = root.relativize(file).toString().replace(File.separatorChar, '.');
                if (name.endsWith(".class") && !name.contains("VectorNibbleLoops")) {
                    name = name.substring(0, name.length() - ".class".length());
                    classes.add(Class.forName(name, false, OffsetWindow.class.getClassLoader()));
                }
            }
        }
        return classes;
    }
}
