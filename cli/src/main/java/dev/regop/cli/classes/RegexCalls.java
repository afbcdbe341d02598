package dev.regop.cli.classes;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.Frame;

/** The methods whose first argument is a pattern. */
final class RegexCalls {
    private static final Map<String, Set<String>> METHODS = Map.of(
            "java/util/regex/Pattern",
            Set.of("compile", "matches"),
            "dev/regop/Pattern",
            Set.of("compile", "matches", "valueOf"),
            "java/lang/String",
            Set.of("matches", "replaceAll", "replaceFirst", "split", "splitWithDelimiters"),
            "java/util/Scanner",
            Set.of("findAll", "findInLine", "findWithinHorizon", "hasNext", "next", "skip", "useDelimiter"));

    private RegexCalls() {}

    static boolean occurIn(MethodNode method) {
        return Arrays.stream(method.instructions.toArray()).anyMatch(RegexCalls::takesPattern);
    }

    /** A call of one of the methods, or a reference to it such as {@code Pattern::compile}. */
    static boolean takesPattern(AbstractInsnNode instruction) {
        if (instruction instanceof InvokeDynamicInsnNode dynamic) {
            return Arrays.stream(dynamic.bsmArgs)
                    .anyMatch(argument -> argument instanceof Handle method
                            && takesPattern(method.getOwner(), method.getName(), method.getDesc()));
        }
        return instruction instanceof MethodInsnNode call && takesPattern(call.owner, call.name, call.desc);
    }

    private static boolean takesPattern(String owner, String name, String descriptor) {
        return METHODS.getOrDefault(owner, Set.of()).contains(name) && descriptor.startsWith("(Ljava/lang/String;");
    }

    /** Each pattern that the call may get. None if its text or its flags are not constant. */
    static List<Regex> patterns(MethodInsnNode call, Frame<Constants> before) {
        int arguments = Type.getArgumentCount(call.desc);
        int first = before.getStackSize() - arguments;
        Constants flags = call.name.equals("compile") && arguments == 2 ? before.getStack(first + 1) : Constants.of(0);
        return before
                .getStack(first)
                .combine(
                        flags,
                        (a, b) -> a instanceof String text && b instanceof Integer bits ? new Regex(text, bits) : null)
                .values()
                .stream()
                .map(Regex.class::cast)
                .toList();
    }
}
