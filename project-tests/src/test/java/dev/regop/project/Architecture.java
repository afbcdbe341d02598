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
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.CompositeArchRule;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.lang.ref.SoftReference;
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
            new Row("ir.fused", "ir ir.text ir.tree ir.study"),
            new Row("search.breaks", "ir ir.text"),
            new Row("search.scratch", "ir"),
            new Row("search", "ir ir.text ir.tree search.."),
            new Row("parser.descent", "ir ir.text ir.tree"),
            new Row("parser.unicode", "ir ir.text ir.tree"),
            new Row("parser.jdk", "ir ir.text ir.tree ir.study parser.descent parser.unicode"),
            new Row("parser.posix", "ir ir.text ir.tree parser.descent parser.unicode"),
            new Row("parser.perl", "ir ir.text ir.tree ir.study parser.descent parser.unicode"),
            new Row("parser", "ir ir.text ir.tree ir.study parser.."),
            new Row("jit.code", "ir ir.text ir.tree search.."),
            new Row("jit", "ir ir.text ir.tree ir.study search.. jit.code"),
            new Row("runtime.prefilter", "ir.. search.."),
            new Row("runtime.set", "ir.. search.."),
            new Row("runtime.plan", "ir.. search.. runtime.prefilter"),
            new Row("runtime.searcher.interpret", "ir.. search.."),
            new Row("runtime.searcher.fused", "ir.. search.."),
            new Row("runtime.searcher.nfa", "ir.. search.."),
            new Row("runtime.searcher.dfa", "ir.. search.. runtime.searcher.nfa"),
            new Row("runtime.searcher.posix", "ir.. search.. runtime.searcher.nfa"),
            new Row("runtime.searcher", "ir.. search.. jit runtime.plan runtime.searcher.."),
            new Row(
                    "runtime",
                    "ir.. search.. runtime.plan runtime.searcher runtime.searcher.fused runtime.searcher.posix"),
            new Row("runtime.explain", "ir.. search.. jit.. runtime.. parser.descent"),
            new Row(
                    "api",
                    "ir ir.text ir.tree ir.study search.. parser parser.descent parser.posix runtime runtime.plan runtime.searcher runtime.explain runtime.set"),
            new Row("agent.jdk", ""),
            new Row("agent.options", ""),
            new Row("agent.report", "ir.text agent.options"),
            new Row(
                    "agent.route",
                    "ir ir.text ir.tree ir.study search.. parser runtime runtime.plan runtime.searcher agent.jdk agent.options agent.report"),
            new Row("agent", "agent.."),
            new Row("cli.diagram..", "api parser.. ir.. cli.io cli.pattern"),
            new Row("cli..", "api"),
            new Row("spark..", "api"),
            new Row("benchmarks..", "api"),
            new Row("build", ""));

    private static final DescribedPredicate<JavaClass> ENGINE = in("api ir.. search.. parser.. jit.. runtime..");

    private static final List<String> KINDS_OF_TEXT = List.of("dev.regop.ir.text.Input", "dev.regop.ir.text.Encoding");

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

    static final ArchRule ONLY_THE_JIT_USES_ASM = noClasses()
            .that(not(in("jit.. agent cli.classes build")))
            .should()
            .dependOnClassesThat()
            .resideInAPackage("org.objectweb..");

    /** Data goes one way: tree, study, plan, searcher. A searcher may read its plan, but never has one made. */
    static final ArchRule ONLY_THE_TIERING_ASKS_FOR_A_PLAN = noClasses()
            .that(in("runtime.searcher.. runtime.prefilter api"))
            .should()
            .callMethodWhere(DescribedPredicate.describe(
                    "it plans",
                    call -> call.getTargetOwner().getPackageName().equals("dev.regop.runtime.plan")
                            && List.of("plan", "of").contains(call.getName())));

    /** A file is a slice, with all the classes in it. A sealed class and its subclasses are one slice. */
    static final ArchRule NO_CYCLES_AMONG_THE_RUN_TIMES_FILES = slices().assignedFrom(new SliceAssignment() {
                @Override
                public SliceIdentifier getIdentifierOf(JavaClass type) {
                    JavaClass family = type.getRawSuperclass()
                            .filter(parent -> in("runtime.. search..").test(parent)
                                    && parent.reflect().isSealed())
                            .orElse(type);
                    return in("runtime.. search..").test(type)
                            ? SliceIdentifier.of(family.getName().split("\\$", -1)[0])
                            : SliceIdentifier.ignore();
                }

                @Override
                public String getDescription() {
                    return "the files of the run time";
                }
            })
            .should()
            .beFreeOfCycles();

    static final ArchRule ONLY_THE_SEAM_ASKS_WHAT_A_TEXT_IS = noClasses()
            .that(in("api runtime.. search.. jit"))
            .should(new ArchCondition<>("ask which kind of text they have") {
                @Override
                public void check(JavaClass type, ConditionEvents events) {
                    type.getInstanceofChecks().stream()
                            .filter(check -> check.getRawType().isAssignableTo(CharSequence.class))
                            .forEach(check -> events.add(SimpleConditionEvent.satisfied(check, check.toString())));
                    type.getFieldAccessesFromSelf().stream()
                            .filter(access -> KINDS_OF_TEXT.contains(
                                    access.getTargetOwner().getName()))
                            .forEach(access ->
                                    events.add(SimpleConditionEvent.satisfied(access, access.getDescription())));
                }
            });

    static final ArchRule SCRATCH_MEMORY_HAS_ONE_OWNER = noClasses()
            .that(ENGINE.and(not(in("search.scratch"))))
            .should()
            .dependOnClassesThat()
            .belongToAnyOf(ThreadLocal.class, SoftReference.class);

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
