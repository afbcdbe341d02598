package dev.regop.cli.report;

import dev.regop.cli.io.UserError;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * An object of the report. A value of the wrong type is a {@link UserError} that names its key.
 *
 * @param path what leads to the object, such as {@code patterns[2].}
 */
record Fields(String file, String path, Map<?, ?> members) {
    static UserError noReport(String file, String cause) {
        return new UserError(file + ": this is no report of regop's agent: " + cause);
    }

    /** 0 if it is missing. */
    long count(String key) {
        Object value = members.get(key);
        if (value == null) {
            return 0;
        }
        if ((value instanceof Integer || value instanceof Long) && ((Number) value).longValue() >= 0) {
            return ((Number) value).longValue();
        }
        throw wrong(key, "a whole number from 0 up");
    }

    /** 0 if it is missing. */
    int bits(String key) {
        Object value = members.get(key);
        if (value == null || value instanceof Integer) {
            return value == null ? 0 : (Integer) value;
        }
        throw wrong(key, "a number of 32 bits");
    }

    String text(String key) {
        if (members.get(key) instanceof String text) {
            return text;
        }
        throw wrong(key, "a string");
    }

    @Nullable
    String optionalText(String key) {
        return members.get(key) == null ? null : text(key);
    }

    List<Fields> objects(String key) {
        if (!(members.get(key) instanceof List<?> elements)) {
            throw wrong(key, "a list");
        }
        List<Fields> objects = new ArrayList<>();
        for (Object element : elements) {
            String name = path + key + "[" + objects.size() + "]";
            if (!(element instanceof Map<?, ?> object)) {
                throw noReport(file, "\"" + name + "\" is not an object");
            }
            objects.add(new Fields(file, name + ".", object));
        }
        return objects;
    }

    UserError wrong(String key, String expected) {
        return noReport(
                file, "\"" + path + key + "\" is " + (members.containsKey(key) ? "not " + expected : "missing"));
    }
}
