package dev.regop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/** Compares the API with that of the running JDK, by reflection. PublicApiTest pins what regop adds. */
class ApiSurfaceTest {
    @Test
    void patternLacksNothing() throws IllegalAccessException {
        assertEquals(Set.of(), membersOnlyIn(java.util.regex.Pattern.class, Pattern.class));
    }

    @Test
    void matcherLacksNothing() throws IllegalAccessException {
        assertEquals(Set.of(), membersOnlyIn(java.util.regex.Matcher.class, Matcher.class));
    }

    private static Set<String> membersOnlyIn(Class<?> type, Class<?> other) throws IllegalAccessException {
        Set<String> members = members(type);
        members.removeAll(members(other));
        return members;
    }

    private static Set<String> members(Class<?> type) throws IllegalAccessException {
        Set<String> members = new TreeSet<>();
        String prefix = type.getPackageName() + ".";
        members.add(Modifier.toString(type.getModifiers()) + " class");
        for (Type implemented : type.getGenericInterfaces()) {
            members.add("implements " + implemented.getTypeName());
        }
        for (Field field : type.getFields()) {
            members.add(field.toGenericString().replace(prefix, "") + " = " + field.get(null));
        }
        for (Method method : type.getMethods()) {
            members.add(method.toGenericString()
                    .replace(prefix + "Pattern", "Pattern")
                    .replace(prefix + "Matcher", "Matcher"));
        }
        return members;
    }
}
