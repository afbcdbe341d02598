package dev.regop.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The main classes of every module keep the rules of {@link Architecture}, and each rule catches what breaks it. */
class ArchitectureTest {
    private static JavaClasses project;

    @TempDir
    Path folder;

    @BeforeAll
    static void readTheClasses() throws IOException {
        project = new ClassFileImporter()
                .importPaths(Checkout.list(Checkout.ROOT).stream()
                        .map(module -> module.resolve("target/classes"))
                        .filter(Files::isDirectory)
                        .toList());
        for (String name : List.of("ir", "parser", "jit", "runtime", "cli", "benchmarks")) {
            assertTrue(project.containPackage("dev.regop." + name), name);
        }
    }

    static Stream<ArchRule> rules() {
        return Stream.of(
                Architecture.EACH_PACKAGE_HAS_A_ROW,
                Architecture.DEPENDENCIES_FOLLOW_THE_TABLE,
                Architecture.NO_CYCLES,
                Architecture.NO_CYCLES_AMONG_THE_RUN_TIMES_FILES,
                Architecture.ONLY_THE_TIERING_ASKS_FOR_A_PLAN,
                Architecture.ONLY_THE_SEAM_ASKS_WHAT_A_TEXT_IS,
                Architecture.SCRATCH_MEMORY_HAS_ONE_OWNER,
                Architecture.THE_ENGINE_DOES_ITS_OWN_MATCHING,
                Architecture.ONLY_THE_JIT_USES_ASM);
    }

    @ParameterizedTest
    @MethodSource("rules")
    void theProjectKeeps(ArchRule rule) {
        rule.check(project);
    }

    static Stream<Arguments> breaches() {
        ArchRule table = Architecture.DEPENDENCIES_FOLLOW_THE_TABLE;
        ArchRule ownMatching = Architecture.THE_ENGINE_DOES_ITS_OWN_MATCHING;
        return Stream.of(
                arguments(Architecture.EACH_PACKAGE_HAS_A_ROW, "runtime.extra", "null"),
                arguments(table, "ir.tree", "dev.regop.Pattern.compile(\"a\")"),
                arguments(table, "runtime.plan", "dev.regop.runtime.searcher.Searchers.class"),
                arguments(
                        table, "runtime.searcher.dfa", "dev.regop.runtime.searcher.interpret.InterpretedSearch.class"),
                arguments(
                        Architecture.ONLY_THE_TIERING_ASKS_FOR_A_PLAN,
                        "runtime.searcher",
                        "dev.regop.runtime.plan.Planner.plan(null, null)"),
                arguments(Architecture.ONLY_THE_SEAM_ASKS_WHAT_A_TEXT_IS, "runtime", "new Object() instanceof String"),
                arguments(Architecture.ONLY_THE_SEAM_ASKS_WHAT_A_TEXT_IS, "jit", "dev.regop.ir.text.Encoding.UTF_8"),
                arguments(Architecture.SCRATCH_MEMORY_HAS_ONE_OWNER, "runtime", "new ThreadLocal<String>()"),
                arguments(
                        Architecture.NO_CYCLES_AMONG_THE_RUN_TIMES_FILES,
                        "runtime",
                        "new Other(); } class Other { Object o = new Example()"),
                arguments(table, "jit", "dev.regop.parser.JavaSyntax.class"),
                arguments(table, "cli", "dev.regop.ir.tree.Tree.class"),
                arguments(table, "cli.grep", "dev.regop.ir.tree.Tree.class"),
                arguments(table, "cli.diagram", "dev.regop.runtime.Engine.class"),
                arguments(ownMatching, "parser", "java.util.regex.Pattern.compile(\"a\")"),
                arguments(ownMatching, "runtime.searcher.dfa", "\"a\".matches(\"a\")"),
                arguments(Architecture.ONLY_THE_JIT_USES_ASM, "runtime", "new org.objectweb.asm.Label()"));
    }

    @ParameterizedTest
    @MethodSource("breaches")
    void aRuleCatches(ArchRule rule, String inPackage, String expression) throws IOException {
        assertTrue(rule.evaluate(classWith(inPackage, expression)).hasViolation());
    }

    @ParameterizedTest
    @CsvSource({
        "JdkPatterns, jdk.flags(), false",
        "JdkPatterns, jdk.matcher(null), true",
        "JdkPatterns, jdk.split(null), true",
        "JdkPatterns, (java.util.function.Supplier<?>) jdk::asPredicate, true",
        "JdkPatterns, new java.util.Scanner(System.in).next(jdk), true",
        "Pattern, jdk, false",
        "Pattern, jdk.flags(), true",
        "Matcher, jdk, true"
    })
    void aPatternOfTheJdkIsOnlyConverted(String inClass, String expression, boolean caught) throws IOException {
        Javac.compile(
                "package dev.regop; class " + inClass + " { java.util.regex.Pattern jdk; Object o = " + expression
                        + "; }",
                folder);
        JavaClasses classes = new ClassFileImporter().importPath(folder);
        assertEquals(
                caught,
                Architecture.THE_ENGINE_DOES_ITS_OWN_MATCHING.evaluate(classes).hasViolation());
    }

    @Test
    void aCycleIsCaught() throws IOException {
        // The tree uses text already. A class in text that uses the tree closes the circle.
        classWith("ir.text", "dev.regop.ir.tree.Tree.class");
        JavaClasses classes =
                new ClassFileImporter().importPaths(folder, Checkout.ROOT.resolve("engine-ir/target/classes"));
        assertTrue(Architecture.NO_CYCLES.evaluate(classes).hasViolation());
    }

    private JavaClasses classWith(String inPackage, String expression) throws IOException {
        Javac.compile("package dev.regop." + inPackage + "; class Example { Object o = " + expression + "; }", folder);
        return new ClassFileImporter().importPath(folder);
    }
}
