package dev.regop.cli.classes;

import dev.regop.cli.io.Source;
import dev.regop.cli.io.Terminal;
import dev.regop.cli.io.UserError;
import dev.regop.cli.pattern.Place;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.analysis.AnalyzerException;
import org.objectweb.asm.tree.analysis.Frame;

/** Finds the patterns of classes without loading or running them. */
public final class PatternFinder {
    /** A method that takes patterns. It waits until all classes are read, since it may use a field of any. */
    private record Caller(String container, String fileName, ClassNode owner, MethodNode method) {}

    private final Findings findings;
    private final List<Caller> callers = new ArrayList<>();

    /** One for each container, since two jars may have different versions of a class. */
    private final Map<String, StaticFields> fields = new HashMap<>();

    private PatternFinder(Findings findings) {
        this.findings = findings;
    }

    /** Throws a {@link UserError} if an operand cannot be read, or if there is no class in any. */
    public static Findings search(List<Source> operands, Terminal terminal) {
        Findings findings = new Findings(terminal);
        PatternFinder finder = new PatternFinder(findings);
        operands.forEach(new ClassFiles(findings, finder::read)::read);
        if (findings.classes() == 0) {
            throw new UserError(operands.stream().map(Source::name).collect(Collectors.joining(", "))
                    + ": there are no classes to check");
        }
        finder.callers.forEach(finder::follow);
        return findings;
    }

    private void read(String container, String name, byte[] bytes) {
        if (bytes.length < Integer.BYTES || ByteBuffer.wrap(bytes).getInt() != FileKind.CLASS_MAGIC) {
            findings.skip(name, "it is no class file");
            return;
        }
        try {
            ClassNode type = new ClassNode();
            new ClassReader(bytes).accept(type, ClassReader.SKIP_FRAMES);
            Constraints.find(type, (regex, member) -> findings.add(regex, place(container, type, member, 0)));
            type.methods.stream()
                    .filter(RegexCalls::occurIn)
                    .forEach(method -> callers.add(new Caller(container, name, type, method)));
            fieldsOf(container).add(type);
            // The class may be kept until the end, and most of its code is of no more use.
            type.methods.removeIf(method -> !StaticFields.isInitialiser(method));
            findings.countClass();
        } catch (RuntimeException | StackOverflowError e) {
            // ASM checks little, so damage shows as any exception.
            String message = String.valueOf(e.getMessage());
            findings.skip(name, message.startsWith("Unsupported class file") ? message : "the class file is damaged");
        }
    }

    private void follow(Caller caller) {
        try {
            addCalls(caller, fieldsOf(caller.container()).flowOf(caller.owner(), caller.method()));
        } catch (AnalyzerException | RuntimeException e) {
            findings.skip(
                    caller.fileName(),
                    "the method " + caller.method().name + " cannot be followed (" + e.getMessage() + ")");
        }
    }

    private void addCalls(Caller caller, Frame<Constants>[] frames) {
        int line = 0;
        for (int i = 0; i < frames.length; i++) {
            AbstractInsnNode instruction = caller.method().instructions.get(i);
            if (instruction instanceof LineNumberNode number) {
                line = number.line;
            } else if (frames[i] != null && RegexCalls.takesPattern(instruction)) { // Dead code has no frame.
                List<Regex> patterns =
                        instruction instanceof MethodInsnNode call ? RegexCalls.patterns(call, frames[i]) : List.of();
                if (patterns.isEmpty()) {
                    findings.countCallNotConstant();
                }
                for (Regex regex : patterns) {
                    findings.add(regex, place(caller.container(), caller.owner(), caller.method().name, line));
                }
            }
        }
    }

    private StaticFields fieldsOf(String container) {
        return fields.computeIfAbsent(container, unused -> new StaticFields());
    }

    private static Place place(String container, ClassNode type, @Nullable String member, int line) {
        return new Place(container, type.name.replace('/', '.'), member, type.sourceFile, line);
    }
}
