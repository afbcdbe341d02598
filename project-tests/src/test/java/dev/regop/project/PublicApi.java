package dev.regop.project;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** What a user's code can name in package {@code dev.regop}. */
final class PublicApi {
    private static final Path CLASSES = Checkout.ROOT.resolve("engine-runtime/target/classes/dev/regop");

    private PublicApi() {}

    static List<Class<?>> types() throws IOException {
        return Checkout.list(CLASSES).stream()
                .map(file -> file.getFileName().toString())
                .filter(name -> name.endsWith(".class"))
                .<Class<?>>map(name -> load("dev.regop." + name.replace(".class", "")))
                .filter(PublicApi::isVisible)
                .sorted(Comparator.comparing(Class::getName))
                .toList();
    }

    /** A line for each type, and under it one for each member. */
    static List<String> listing() throws IOException, IllegalAccessException {
        List<String> lines = new ArrayList<>();
        for (Class<?> type : types()) {
            lines.add(heading(type));
            members(type).stream().sorted().forEach(member -> lines.add("    " + member));
        }
        return lines.stream()
                .map(line -> line.replaceAll("\\b(dev\\.regop|java\\.lang)\\.", ""))
                .toList();
    }

    private static String heading(Class<?> type) {
        List<String> supertypes = Stream.concat(
                        Stream.ofNullable(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .map(Type::getTypeName)
                .toList();
        return Modifier.toString(type.getModifiers()) + " " + type.getName() + " : " + String.join(", ", supertypes);
    }

    private static List<String> members(Class<?> type) throws IllegalAccessException {
        List<String> members = new ArrayList<>();
        for (Field field : type.getDeclaredFields()) {
            if (isVisible(field)) {
                boolean isConstant = Modifier.isStatic(field.getModifiers()) && !field.isEnumConstant();
                members.add(field.toGenericString() + (isConstant ? " = " + field.get(null) : ""));
            }
        }
        Stream.<Executable>concat(
                        Arrays.stream(type.getDeclaredConstructors()), Arrays.stream(type.getDeclaredMethods()))
                .filter(PublicApi::isVisible)
                .forEach(code -> members.add(code.toGenericString()));
        return members.stream()
                .map(member -> member.replace(" " + type.getName() + ".", " "))
                .toList();
    }

    private static boolean isVisible(Class<?> type) {
        Class<?> outer = type.getEnclosingClass();
        return isVisible(type.getModifiers()) && (outer == null || isVisible(outer));
    }

    private static boolean isVisible(Member member) {
        return isVisible(member.getModifiers()) && !member.isSynthetic();
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static Class<?> load(String name) {
        try {
            return Class.forName(name, false, PublicApi.class.getClassLoader());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
