package dev.regop.jit.code;

import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Printable;
import dev.regop.ir.tree.Span;
import dev.regop.search.Prefilter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** A generated class as text, taken down while it is written. Only the debug view asks for one. */
public final class Listing {
    private static final int SHOWN = 60;

    private final String pattern;
    private final StringBuilder constants = new StringBuilder();
    private final List<MethodListing> methods = new ArrayList<>();
    private String heading = "";

    public Listing(String pattern) {
        this.pattern = pattern;
    }

    /** Starts again, since a class that turns out too large is written anew. */
    void begin(String name, Class<?> parent) {
        heading = "final class " + name + " extends " + parent.getSimpleName() + "\n";
        constants.setLength(0);
        methods.clear();
    }

    void constant(String name, Class<?> type, Object key) {
        String meaning = meaning(key);
        constants.append("  static final " + type.getSimpleName() + " " + name);
        constants.append(
                meaning.isEmpty() ? "\n" : "  // " + Printable.excerpt(meaning, 0, meaning.length(), SHOWN) + "\n");
    }

    /** What a constant stands for, if its key tells. */
    private static String meaning(Object key) {
        if (key instanceof Prefilter filter) {
            return filter.describe();
        }
        if (key instanceof List<?> parts) {
            return parts.stream().map(Listing::meaning).collect(Collectors.joining(" "));
        }
        return key instanceof String || key instanceof CodePointSet || key instanceof Enum ? key.toString() : "";
    }

    MethodListing method(MethodVisitor target, boolean isStatic, String name, String descriptor) {
        MethodListing method = new MethodListing(this, target, isStatic, name, Type.getMethodType(descriptor));
        methods.add(method);
        return method;
    }

    String source(Span span) {
        return Printable.excerpt(pattern, span.start(), span.end(), SHOWN);
    }

    @Override
    public String toString() {
        StringBuilder out = new StringBuilder(heading).append(constants);
        methods.forEach(method -> out.append('\n').append(method));
        return out.toString();
    }
}
