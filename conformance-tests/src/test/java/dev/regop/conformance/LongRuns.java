package dev.regop.conformance;

import dev.regop.Syntax;
import dev.regop.Tier;
import dev.regop.conformance.agent.AgentRun;
import dev.regop.conformance.agreement.Agreement;
import dev.regop.conformance.agreement.EndAgreement;
import dev.regop.conformance.bytes.BytesAgreement;
import dev.regop.conformance.fuzz.Target;
import dev.regop.conformance.jdk.CallSequences;
import dev.regop.conformance.jdk.DamagedPatterns;
import dev.regop.conformance.jdk.GeneratedPatterns;
import dev.regop.conformance.jdk.SmallPatterns;
import dev.regop.conformance.perl.Difference;
import dev.regop.conformance.perl.Perl;
import dev.regop.conformance.perl.PerlPatterns;
import dev.regop.conformance.safety.Pumping;
import dev.regop.conformance.safety.Unloading;
import dev.regop.conformance.sets.SetAgreement;
import dev.regop.conformance.study.Soundness;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The checks of {@code mvn verify}, for as long as one likes. The exit code is 1 if any fails. */
@Command(
        name = "conformance-tests/run",
        mixinStandardHelpOptions = true,
        showDefaultValues = true,
        scope = ScopeType.INHERIT)
public final class LongRuns {
    public static void main(String[] args) {
        System.exit(new CommandLine(new LongRuns())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(args));
    }

    @Command(description = "Compares every engine with the reference matcher.")
    int agreement(
            @Mixin Rounds rounds,
            @Option(names = "--tiers", split = ",", defaultValue = "interpreted,compiled,auto") List<Tier> tiers)
            throws InterruptedException, ExecutionException {
        return rounds.run(new Agreement(tiers));
    }

    @Command(description = "Compares every engine with the reference matcher of a syntax other than Java's.")
    int dialect(
            @Parameters(paramLabel = "SYNTAX", description = "Such as perl, posix_extended or gnu_basic.")
                    Syntax syntax,
            @Mixin Rounds rounds,
            @Option(names = "--subjects", defaultValue = "500", description = "Further subjects per pattern.")
                    int subjects,
            @Option(names = "--long", defaultValue = "2", description = "Percent of the first subjects that are long.")
                    int longPercent,
            @Option(names = "--setups", defaultValue = "15", description = "Percent of the other setups per pattern.")
                    int setups)
            throws InterruptedException, ExecutionException {
        return rounds.run(
                new Agreement(syntax, List.of(Tier.values()), new Agreement.Effort(longPercent, subjects, setups)));
    }

    @Command(description = "Compares the fused interpreter's hitEnd and requireEnd with the plain one's.")
    int ends(@Mixin Rounds rounds) throws InterruptedException, ExecutionException {
        return rounds.run(new EndAgreement());
    }

    @Command(description = "Compares every engine on UTF-8 bytes with the same text as a string.")
    int bytes(@Mixin Rounds rounds) throws InterruptedException, ExecutionException {
        return rounds.run(new BytesAgreement());
    }

    @Command(description = "Checks that the facts of the study hold of every match.")
    int facts(@Parameters(paramLabel = "SYNTAX", description = "java or perl") Syntax syntax, @Mixin Rounds rounds)
            throws InterruptedException, ExecutionException {
        return rounds.run(new Soundness(syntax));
    }

    @Command(description = "Compares sets of generated patterns with a loop over them.")
    int sets(@Mixin Rounds rounds, @Option(names = "--tier", defaultValue = "interpreted") Tier tier)
            throws InterruptedException, ExecutionException {
        return rounds.run(new SetAgreement(tier));
    }

    @Command(description = "Compares every tier with the JDK on generated patterns.")
    int differential(
            @Mixin Rounds rounds,
            @Option(names = "--subjects", defaultValue = "500", description = "Cases per pattern.") int subjects)
            throws InterruptedException, ExecutionException {
        return rounds.run(new GeneratedPatterns(subjects));
    }

    @Command(description = "Compares every tier with the JDK on damaged pattern text.")
    int damaged(@Mixin Rounds rounds) throws InterruptedException, ExecutionException {
        return rounds.run(new DamagedPatterns());
    }

    @Command(description = "Compares every tier with the JDK on random sequences of Matcher calls.")
    int calls(@Mixin Rounds rounds) throws InterruptedException, ExecutionException {
        return rounds.run(new CallSequences());
    }

    @Command(description = "Compares java.util.regex under the agent with itself, on generated cases and calls.")
    int agent(
            @Option(names = "--seed", defaultValue = "1") long seed,
            @Option(names = "--count", defaultValue = "100000") long count,
            @Option(names = "--options", defaultValue = "eager", description = "The agent's.") String options,
            @Option(names = "--jar", defaultValue = "${sys:agent.jar}") Path jar)
            throws IOException, InterruptedException {
        System.out.printf("JDK %s, seed %d%n", Runtime.version(), seed);
        return Rounds.report(new AgentRun(jar, options).compare(seed, count));
    }

    @Command(description = "Compares every tier with the JDK on every small pattern and short string.")
    int exhaustive(
            @Option(names = "--nodes", defaultValue = "4") int nodes,
            @Option(names = "--length", defaultValue = "4") int length) {
        return Rounds.report(SmallPatterns.run(nodes, length));
    }

    @Command(description = "Compares both tiers with the installed perl on generated patterns.")
    int perl(
            @Mixin Rounds rounds,
            @Option(names = "--subjects", defaultValue = "8", description = "Cases per pattern.") int subjects,
            @Option(names = "--damaged", defaultValue = "10", description = "Percent of the patterns.") int damaged,
            @Option(names = "--show", split = ",", description = "Explained differences to report as failures.")
                    List<Difference> shown)
            throws InterruptedException, ExecutionException {
        Optional<String> obstacle = Perl.whyUnusable();
        obstacle.ifPresent(System.err::println);
        return obstacle.isPresent()
                ? 1
                : rounds.run(new PerlPatterns(subjects, damaged, shown == null ? List.of() : shown));
    }

    @Command(description = "Checks that work grows linearly with pumped subjects.")
    int linear(
            @Mixin Rounds rounds,
            @Option(names = "--syntax", defaultValue = "java", description = "Any but perl.") Syntax syntax)
            throws InterruptedException, ExecutionException {
        return rounds.run(new Pumping(syntax));
    }

    @Command(description = "Generates code for patterns, drops them, and prints the metaspace in use.")
    int unloading(@Option(names = "--patterns", defaultValue = "100000") int patterns) {
        int batch = patterns / 10;
        long unloaded = 0;
        for (int i = 1; i <= 10; i++) {
            unloaded += Unloading.compileAndDrop(batch);
            System.out.printf(
                    "%,9d patterns %,9d classes unloaded %,9d kB of metaspace%n",
                    i * batch, unloaded, Unloading.metaspaceBytes() >> 10);
        }
        return unloaded >= 0.99 * 10 * batch ? 0 : 1;
    }

    @Command(description = "Fuzzes a target with Jazzer.")
    int fuzz(
            @Parameters(paramLabel = "TARGET", description = "parser or engines") Target target,
            @Option(names = "--seconds", defaultValue = "60") int seconds,
            @Option(names = "--folder", defaultValue = "target/fuzz", description = "For the corpus and findings.")
                    Path folder)
            throws IOException, InterruptedException {
        return target.fuzz(seconds, folder);
    }
}
