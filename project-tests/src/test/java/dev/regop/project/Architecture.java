package dev.regop.project;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.properties.HasName.Predicates.name;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.CompositeArchRule;
import java.util.Arrays;
import java.util.List;
import java.util.Scanner;
import java.util.regex.MatchResult;
import java.util.regex.PatternSyntaxException;

/** The rules for dependencies between packages. */
final class Architecture {
    /**
     * Each package and those that it may use, from the bottom up. A name is relative to {@code dev.regop}, which itself
     * is {@code api}. Two dots at its end take in the packages below it.
     */
    private static final List<Row> TABLE = List.of(
            new Row("ir", ""),
            new Row("ir.text", "ir"),
            new Row("ir.tree", "ir ir.text"),
            new Row("ir.study", "ir ir.text ir.tree"),
            new Row("ir.rewrite", "ir ir.text ir.tree ir.study"),
            new Row("ir.program", "ir ir.text ir.tree ir.study"),
            new Row("search.breaks", "ir ir.text"),
            new Row("search.scratch", "ir"),
            new Row("search", "ir ir.text ir.tree search.."),
            new Row("parser.descent", "ir ir.text ir.tree"),
            new Row("parser.unicode", "ir ir.text ir.tree"),
            new Row("parser.jdk", "ir ir.text ir.tree parser.descent parser.unicode"),
            new Row("parser.posix", "ir ir.text ir.tree parser.descent parser.unicode"),
            new Row("parser.perl", "ir ir.text ir.tree ir.study parser.descent parser.unicode"),
            new Row("parser", "ir ir.text ir.tree parser.."),
            new Row("jit.code", "ir ir.text ir.tree search.."),
            new Row("jit", "ir ir.text ir.tree ir.study search.. jit.code"),
            new Row("runtime.prefilter", "ir ir.text ir.tree ir.study search.."),
            new Row("runtime.set", "ir ir.text ir.tree ir.study"),
            new Row("runtime.searcher.interpret", "ir ir.text ir.tree ir.program search.. runtime.prefilter"),
            new Row("runtime.searcher.dfa", "ir ir.text ir.tree ir.study search.. runtime.prefilter"),
            new Row("runtime.searcher.posix", "ir ir.text ir.tree ir.study search.. runtime.searcher.dfa"),
            new Row("runtime", "ir.. search.. jit.. runtime.. parser.descent"),
            new Row("api", "ir ir.text ir.tree search.. parser parser.descent parser.posix runtime runtime.set"),
            new Row("cli.diagram..", "api parser.. ir.. cli.io cli.pattern"),
            new Row("cli..", "api"),
            new Row("spark..", "api"),
            new Row("benchmarks..", "api"));

    private static final DescribedPredicate<JavaClass> ENGINE = in("api ir.. search.. parser.. jit.. runtime..");

    static final ArchRule EACH_PACKAGE_HAS_A_ROW = classes()
            .should()
            .resideInAnyPackage(TABLE.stream().map(row -> fullName(row.name())).toArray(String[]::new))
            .as("each package has a row in the table of Architecture");

    static final ArchRule DEPENDENCIES_FOLLOW_THE_TABLE = CompositeArchRule.of(
                    TABLE.stream().map(Architecture::keepsTo).toList())
            .as("dependencies follow the table of Architecture");

    static final ArchRule NO_CYCLES = slices().matching("dev.(**)").should().beFreeOfCycles();

    /** All that the engine may call on one of the JDK's patterns, and only to convert it. None of these matches. */
    private static final List<String> CONVERSION_CALLS = List.of("compile", "pattern", "flags");

    /** {@code String.split} is let through, since on one character it runs no regex. */
    static final ArchRule THE_ENGINE_DOES_ITS_OWN_MATCHING = CompositeArchRule.of(noClasses()
                    .that(ENGINE.and(not(name("dev.regop.Pattern"))).and(not(name("dev.regop.JdkPatterns"))))
                    .should()
                    .dependOnClassesThat(resideInAPackage("java.util.regex")
                            .and(not(belongToAnyOf(PatternSyntaxException.class, MatchResult.class)))))
            .and(noClasses()
                    .that(ENGINE)
                    .should()
                    .accessTargetWhere(DescribedPredicate.describe("it runs a regex", Architecture::runsARegex)))
            .allowEmptyShould(true)
            .as("the engine does its own matching");

    static final ArchRule ONLY_THE_JIT_USES_ASM =
            noClasses().that(not(in("jit.."))).should().dependOnClassesThat().resideInAPackage("org.objectweb..");

    private Architecture() {}

    private record Row(String name, String mayUse) {}

    private static boolean runsARegex(JavaAccess<?> access) {
        JavaClass owner = access.getTargetOwner();
        if (owner.isEquivalentTo(java.util.regex.Pattern.class)) {
            return !access.getOriginOwner().getName().equals("dev.regop.JdkPatterns")
                    || !CONVERSION_CALLS.contains(access.getName());
        }
        return owner.isEquivalentTo(java.util.regex.Matcher.class)
                || owner.isEquivalentTo(Scanner.class)
                || (owner.isEquivalentTo(String.class)
                        && List.of("matches", "replaceAll", "replaceFirst").contains(access.getName()));
    }

    /** A class keeps to the first row that it fits. */
    private static ArchRule keepsTo(Row row) {
        DescribedPredicate<JavaClass> members = in(row.name());
        for (Row earlier : TABLE.subList(0, TABLE.indexOf(row))) {
            members = members.and(not(in(earlier.name())));
        }
        return noClasses()
                .that(members)
                .should()
                .dependOnClassesThat(resideInAPackage("dev.regop..").and(not(in(row.name() + " " + row.mayUse()))))
                .allowEmptyShould(true); // Spark is not always built.
    }

    private static DescribedPredicate<JavaClass> in(String names) {
        return resideInAnyPackage(Arrays.stream(names.strip().split(" ", -1))
                .map(Architecture::fullName)
                .toArray(String[]::new));
    }

    private static String fullName(String name) {
        return name.equals("api") ? "dev.regop" : "dev.regop." + name;
    }
}
