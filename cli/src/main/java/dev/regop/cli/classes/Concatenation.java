package dev.regop.cli.classes;

import dev.regop.Pattern;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** Works out the calls by which text is put together, in each form that compilers give to {@code +}. */
final class Concatenation {
    static final String BUILDER = "java/lang/StringBuilder";

    /** A text that is doubled again and again must not fill the memory. */
    private static final int LONGEST_TEXT = 1 << 18;

    private static final char ARGUMENT_TAG = 1;
    private static final char CONSTANT_TAG = 2;
    private static final Type STRING = Type.getType(String.class);
    private static final Constants EMPTY = Constants.of("");

    /** The text of a {@code StringBuilder} to which nothing else refers. */
    record Building(String text) {}

    private Concatenation() {}

    static Constants builderOf(Constants text) {
        return append(Constants.of(new Building("")), text, STRING);
    }

    /** The receiver, if there is one, is the first of the arguments. */
    static Constants ofCall(MethodInsnNode call, List<? extends Constants> arguments) {
        Type[] types = Type.getArgumentTypes(call.desc);
        if (types.length > 1) {
            return Constants.UNKNOWN;
        }
        return switch (call.owner + "." + call.name) {
            case BUILDER + ".append", "java/lang/String.concat" -> append(arguments.get(0), arguments.get(1), types[0]);
            case BUILDER + ".toString", "java/lang/String.intern" -> map(arguments.get(0), UnaryOperator.identity());
            case "java/lang/String.valueOf" -> append(EMPTY, arguments.get(0), types[0]);
            case "java/util/regex/Pattern.quote", "dev/regop/Pattern.quote" -> map(arguments.get(0), Pattern::quote);
            default -> Constants.UNKNOWN;
        };
    }

    static Constants ofDynamicCall(InvokeDynamicInsnNode call, List<? extends Constants> arguments) {
        if (!call.bsm.getOwner().equals("java/lang/invoke/StringConcatFactory")) {
            return Constants.UNKNOWN;
        }
        Type[] types = Type.getArgumentTypes(call.desc);
        String recipe =
                call.bsmArgs.length == 0 ? String.valueOf(ARGUMENT_TAG).repeat(types.length) : (String) call.bsmArgs[0];
        Constants text = EMPTY;
        int argument = 0;
        int constant = 1;
        int literalStart = 0;
        for (int i = 0; i < recipe.length(); i++) {
            char c = recipe.charAt(i);
            if (c == ARGUMENT_TAG || c == CONSTANT_TAG) {
                text = append(text, Constants.of(recipe.substring(literalStart, i)), STRING);
                literalStart = i + 1;
                if (c == ARGUMENT_TAG) {
                    text = append(text, arguments.get(argument), types[argument]);
                    argument++;
                } else {
                    text = append(text, Constants.of(call.bsmArgs[constant++]), STRING);
                }
            }
        }
        return append(text, Constants.of(recipe.substring(literalStart)), STRING);
    }

    private static Constants append(Constants start, Constants end, Type endType) {
        return start.combine(end, (left, right) -> {
            String head = textOf(left);
            String tail = right instanceof Integer number ? spell(number, endType) : textOf(right);
            if (head == null || tail == null || head.length() + tail.length() > LONGEST_TEXT) {
                return null;
            }
            return left instanceof Building ? new Building(head + tail) : head + tail;
        });
    }

    private static Constants map(Constants texts, UnaryOperator<String> function) {
        return texts.combine(EMPTY, (value, unused) -> {
            String text = textOf(value);
            return text == null || text.length() > LONGEST_TEXT ? null : function.apply(text);
        });
    }

    private static @Nullable String textOf(Object value) {
        if (value instanceof Building building) {
            return building.text();
        }
        return value instanceof String text ? text : null;
    }

    /** The JVM holds all of these types as an int. */
    private static String spell(int number, Type type) {
        return switch (type.getSort()) {
            case Type.CHAR -> String.valueOf((char) number);
            case Type.BOOLEAN -> String.valueOf(number != 0);
            default -> String.valueOf(number);
        };
    }
}
