package dev.regop.project;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiField;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javassist.CtClass;
import javassist.CtField;
import javassist.Modifier;

/**
 * What would break a program that was written or compiled against older classes. japicmp judges the signatures. It does
 * not see a constant's value, which javac copies into the program, or the order of an enum, which its ordinals show.
 */
final class ApiBreaks {
    private final List<String> breaks = new ArrayList<>();

    private ApiBreaks() {}

    static List<String> between(Path oldJar, Path newJar) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setNoAnnotations(true);
        ApiBreaks found = new ApiBreaks();
        new JarArchiveComparator(options)
                .compare(new JApiCmpArchive(oldJar.toFile(), "old"), new JApiCmpArchive(newJar.toFile(), "new"))
                .forEach(found::check);
        return found.breaks;
    }

    /** Packs class files, named from {@code root}, for japicmp, which reads only jars. */
    static Path jar(Path root, List<String> files, Path jar) throws IOException {
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
            for (String file : files) {
                out.putNextEntry(new JarEntry(file));
                Files.copy(root.resolve(file), out);
            }
        }
        return jar;
    }

    private void check(JApiClass type) {
        String name = type.getFullyQualifiedName();
        int before = breaks.size();
        note(name, type);
        note(name, type.getSuperclass());
        type.getInterfaces().forEach(implemented -> note(name, implemented));
        type.getConstructors().forEach(constructor -> note(name + ".<init>", constructor));
        type.getMethods().forEach(method -> note(name + "." + method.getName(), method));
        type.getFields().forEach(field -> checkField(name + "." + field.getName(), field));
        if (breaks.size() == before && !(type.isBinaryCompatible() && type.isSourceCompatible())) {
            breaks.add(name + ": INCOMPATIBLE");
        }
        List<String> old = type.getOldClass().map(ApiBreaks::enumConstants).orElse(List.of());
        List<String> now = type.getNewClass().map(ApiBreaks::enumConstants).orElse(List.of());
        if (now.size() < old.size() || !now.subList(0, old.size()).equals(old)) {
            breaks.add(name + ": ENUM_ORDER was " + old + " and is " + now);
        }
    }

    private void checkField(String name, JApiField field) {
        note(name, field);
        Object old = field.getOldFieldOptional().isPresent()
                ? field.getOldFieldOptional().get().getConstantValue()
                : null;
        Object now = field.getNewFieldOptional().isPresent()
                ? field.getNewFieldOptional().get().getConstantValue()
                : null;
        if (old != null && !Objects.equals(old, now)) {
            breaks.add(name + ": CONSTANT was " + old + " and is " + now);
        }
    }

    private void note(String name, JApiCompatibility part) {
        part.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .forEach(change -> breaks.add(name + ": " + change.getType()));
    }

    private static List<String> enumConstants(CtClass type) {
        return Arrays.stream(type.getDeclaredFields())
                .filter(field -> Modifier.isEnum(field.getModifiers()))
                .map(CtField::getName)
                .toList();
    }
}
