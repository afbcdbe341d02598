package dev.regop.cli.classes;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.regop.cli.Samples;
import dev.regop.cli.io.Source;
import dev.regop.cli.io.Terminal;
import dev.regop.cli.pattern.Place;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

class PatternFinderTest {
    private static final String INLINE = "-XDstringConcat=inline";
    private static final String DYNAMIC = "-XDstringConcat=indyWithConstants";

    @TempDir
    Path folder;

    private static Findings search(Path classes) {
        Terminal terminal = new Terminal(InputStream.nullInputStream(), OutputStream.nullOutputStream(), System.err);
        Findings findings = PatternFinder.search(List.of(new Source(classes, null)), terminal);
        assertEquals(0, findings.skipped());
        return findings;
    }

    private Findings inMethod(String statements, String... options) throws IOException {
        String start =
                "import java.util.regex.Pattern; class Sample { void run(String s, boolean c, boolean d, int n) {";
        return search(Samples.compile(folder, start + statements + "}}", options));
    }

    /** A pattern with flags is written {@code text/flags}. */
    private static void assertFound(Findings findings, int notConstant, String... patterns) {
        assertEquals(
                Set.of(patterns),
                findings.patterns().keySet().stream()
                        .map(PatternFinderTest::spell)
                        .collect(Collectors.toSet()));
        assertEquals(notConstant, findings.callsNotConstant());
    }

    private static String spell(Regex regex) {
        return regex.text() + (regex.flags() == 0 ? "" : "/" + regex.flags());
    }

    private static List<String> places(Findings findings) {
        List<String> lines = new ArrayList<>();
        findings.patterns()
                .forEach((regex, places) -> lines.add(spell(regex) + " "
                        + places.stream().map(Place::describe).toList()));
        return lines;
    }

    @Test
    void findsThePatternOfEachMethodAndNoOtherArgument() throws IOException {
        Findings findings = inMethod("""
                Pattern.compile("a"); Pattern.compile("b", Pattern.DOTALL | Pattern.COMMENTS); Pattern.matches("c", "no");
                dev.regop.Pattern.compile("d"); dev.regop.Pattern.compile("e", 256); dev.regop.Pattern.matches("f", "no");
                "no".matches("g"); s.replaceAll("h", "no"); s.replaceFirst("i", "no"); s.split("j"); s.split("k", 2);
                java.util.Scanner in = new java.util.Scanner("no");
                in.useDelimiter("l"); in.findInLine("m"); in.findWithinHorizon("n", 8); in.skip("o");
                in.hasNext("p"); in.next("q"); in.findAll("r"); in.next(); in.hasNext();
                s.replace("no", "no"); Pattern.compile("a").matcher("no").replaceAll("no"); Pattern.compile("a").split("no");
                """);
        assertFound(findings, 0, "a b/36 c d e/256 f g h i j k l m n o p q r".split(" ", -1));
    }

    /** Java 17 has no such method to compile against. */
    @Test
    void findsSplitWithDelimiters() throws IOException {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(Opcodes.V21, 0, "Sample", null, "java/lang/Object", null);
        MethodVisitor method = writer.visitMethod(Opcodes.ACC_STATIC, "run", "()V", null, null);
        method.visitLdcInsn("no");
        method.visitLdcInsn(",+");
        method.visitInsn(Opcodes.ICONST_2);
        method.visitMethodInsn(
                Opcodes.INVOKEVIRTUAL,
                "java/lang/String",
                "splitWithDelimiters",
                "(Ljava/lang/String;I)[Ljava/lang/String;",
                false);
        method.visitInsn(Opcodes.RETURN);
        method.visitMaxs(0, 0);
        Path file = Files.write(folder.resolve("Sample.class"), writer.toByteArray());
        assertEquals(List.of(",+ [Sample.run]"), places(search(file)));
    }

    @Test
    void countsTheCallsThatAreNotConstant() throws IOException {
        Findings findings = inMethod("""
                s.replaceAll(s, "no"); Pattern.matches(s, "no"); Pattern.compile("no", n); s.split(c ? "no" : s);
                java.util.function.Function<String, Pattern> compiler = Pattern::compile;
                """);
        assertFound(findings, 5);
    }

    @Test
    void followsLocalsAndChoices() throws IOException {
        Findings findings = inMethod("""
                long wide = n * 2L; double wider = Math.sqrt(wide);
                String regex = "no"; String replacement = "no"; regex = "a";
                s.replaceAll(regex, replacement);
                s.replaceAll(c ? "b" : d ? "c" : "d", c ? "no" : s);
                int flags = 0; if (c) flags |= 2; if (d) flags |= 8;
                try { Pattern.compile("e", flags); } catch (RuntimeException e) { s.split(regex); }
                """);
        assertFound(findings, 0, "a", "b", "c", "d", "e", "e/2", "e/8", "e/10");
    }

    @ParameterizedTest
    @ValueSource(strings = {INLINE, DYNAMIC, "-XDstringConcat=indy"})
    void followsConcatenation(String form) throws IOException {
        Findings findings = inMethod("""
                String word = "w"; int most = 300; char end = '$';
                s.matches("^" + word + "{1," + most + "}" + end);
                s.matches("(" + (c ? "a" : "b") + ")");
                s.matches(Pattern.quote(".").concat(word));
                s.matches(word + "\\1");
                s.matches(new StringBuilder("x").append(word).toString());
                s.matches(word + s); s.matches(word + n);
                """, form);
        assertFound(findings, 2, "^w{1,300}$", "(a)", "(b)", "\\Q.\\Ew", "w\u0001", "xw");
    }

    @ParameterizedTest
    @ValueSource(strings = {INLINE, DYNAMIC})
    void makesUpNoPatternThatTheProgramCannotHave(String form) throws IOException {
        Findings findings = inMethod("""
                s.matches((c ? "(" : "") + "a" + (c ? ")" : ""));
                String steps = ""; if (c) steps = "("; steps += "a"; if (c) steps += ")"; s.matches(steps);
                String grown = "("; for (int i = 0; i < n; i++) grown += "a"; s.matches(grown);
                StringBuilder kept = new StringBuilder("("); kept.append(")"); s.matches(kept.toString());
                String huge = "a";
                """ + "huge += huge;".repeat(40) + "s.matches(huge);", form);
        assertFound(findings, 5);
    }

    @Test
    void followsStaticFinalFieldsAlsoOfOtherClasses() throws IOException {
        Findings findings = search(Samples.compile(folder, """
                class Sample {
                    static final String PART;
                    static { if (Boolean.getBoolean("x")) PART = "a"; else PART = "b"; }
                    static final String WHOLE = PART + "+";
                    static final String ASKED = System.getProperty("x");
                    static final String CIRCLE = Other.CIRCLE + "no";
                    static String changing = "no";
                    void run(String s) { s.split(WHOLE); s.split(ASKED); s.split(changing); s.split(CIRCLE); }
                }
                class Other {
                    static final String CIRCLE = Sample.CIRCLE + "no";
                    static final java.util.regex.Pattern P = java.util.regex.Pattern.compile(Sample.WHOLE + "c");
                }
                """));
        assertFound(findings, 3, "a+", "b+", "a+c", "b+c");
    }

    @Test
    void namesClassMethodAndLine() throws IOException {
        String source = """
                package com.x;
                class Sample {
                    Object field = "".split("a");
                    static class Inner {
                        void run(String s) { s.split("b");
                            s.split("b"); }
                    }
                }
                """;
        assertEquals(
                List.of(
                        "b [com.x.Sample$Inner.run(Sample.java:5), com.x.Sample$Inner.run(Sample.java:6)]",
                        "a [com.x.Sample.<init>(Sample.java:3)]"),
                places(search(Samples.compile(folder, source))));
        assertEquals(
                List.of("b [com.x.Sample$Inner.run]", "a [com.x.Sample.<init>]"),
                places(search(Samples.compile(folder, source, "-g:none"))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"jakarta", "javax"})
    void findsConstraints(String root) throws IOException {
        Findings findings = search(Samples.compile(folder, "package " + root + ".validation.constraints;" + """
                import static java.lang.annotation.ElementType.*;
                import java.lang.annotation.*;
                @Target({METHOD, FIELD, ANNOTATION_TYPE, PARAMETER, TYPE_USE})
                @Retention(RetentionPolicy.RUNTIME) @Repeatable(Pattern.List.class)
                @interface Pattern {
                    String regexp(); Flag[] flags() default {}; String message() default "";
                    enum Flag { CASE_INSENSITIVE, DOTALL }
                    @Target({METHOD, FIELD, ANNOTATION_TYPE, PARAMETER, TYPE_USE}) @Retention(RetentionPolicy.RUNTIME)
                    @interface List { Pattern[] value(); }
                }
                class Sample {
                    @Pattern(message = "no", regexp = "a", flags = {Pattern.Flag.CASE_INSENSITIVE, Pattern.Flag.DOTALL})
                    String field;
                    java.util.List<@Pattern(regexp = "b") String> list;
                    @Pattern(regexp = "c") @Pattern(regexp = "d") String get() { return ""; }
                    void set(int n, @Pattern(regexp = "e") String s) {}
                }
                @Pattern(regexp = "f") @interface Zip {}
                """));
        assertEquals(
                List.of(
                        "a/34 [Sample.field]",
                        "b [Sample.list]",
                        "c [Sample.get]",
                        "d [Sample.get]",
                        "e [Sample.set]",
                        "f [Zip]"),
                places(findings).stream()
                        .map(line -> line.replace(root + ".validation.constraints.", ""))
                        .toList());
    }
}
