package dev.regop.project;

import dev.regop.Pattern;
import dev.regop.PatternSet;
import dev.regop.Syntax;
import dev.regop.Tier;
import dev.regop.WordBoundary;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** The patterns in {@code released/patterns-0532e8b.ser}, which this class wrote with the release's jar. */
final class ReleasedPatterns {
    /** By name, since a later version may have more. */
    private static final List<Syntax> SYNTAXES = List.of(
            Syntax.JAVA, Syntax.PERL, Syntax.POSIX_BASIC, Syntax.POSIX_EXTENDED, Syntax.GNU_BASIC, Syntax.GNU_EXTENDED);

    private static final List<UnaryOperator<Pattern.Builder>> OPTIONS = List.of(
            builder -> builder,
            builder -> builder.flags(Pattern.CASE_INSENSITIVE | Pattern.MULTILINE),
            builder -> builder.requireLinear(true),
            builder -> builder.tier(Tier.AUTO),
            builder -> builder.tier(Tier.INTERPRETED),
            builder -> builder.tier(Tier.COMPILED),
            builder -> builder.timeout(Duration.ofSeconds(90, 1)),
            builder -> builder.timeout(ChronoUnit.FOREVER.getDuration()),
            builder -> builder.stepLimit(1_000_000),
            builder -> builder.stepLimit(Long.MAX_VALUE),
            builder -> builder.interruptible(true),
            builder -> builder.interruptible(false));

    private static final String SUBJECT = "ab Abb\nab\r\néab e\u0301 É (a|ab)b* a\\b ab";

    private ReleasedPatterns() {}

    /** Each option in each syntax, and in Java's each flag and each rule for {@code \b}. */
    static List<Pattern> all() {
        List<Pattern.Builder> builders = new ArrayList<>();
        for (Syntax syntax : SYNTAXES) {
            String regex = syntax.name().endsWith("BASIC") ? "\\(a\\|ab\\)b*" : "(a|ab)b*";
            OPTIONS.forEach(
                    option -> builders.add(option.apply(Pattern.builder(regex).syntax(syntax))));
        }
        for (int flag = 1; flag <= Pattern.UNICODE_CHARACTER_CLASS; flag *= 2) {
            builders.add(Pattern.builder("(b$|a b|b\\r.|^\\w{3}|(?i:é)|A)").flags(flag));
        }
        builders.add(Pattern.builder("\\b(ab)").wordBoundary(WordBoundary.ASCII));
        builders.add(Pattern.builder("\\b(ab)").wordBoundary(WordBoundary.LETTER_OR_DIGIT));
        return builders.stream().map(Pattern.Builder::compile).toList();
    }

    static String answer(Pattern pattern) {
        return pattern.matcher(SUBJECT).replaceAll("<$0=$1>");
    }

    static String answer(PatternSet set) {
        return Arrays.toString(set.allMatching("Abb"));
    }

    /** Writes each pattern, a set of them all and an empty set, each followed by its answer. */
    public static void main(String[] arguments) throws IOException {
        try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(Path.of(arguments[0])))) {
            for (Pattern pattern : all()) {
                out.writeObject(pattern);
                out.writeObject(answer(pattern));
            }
            for (PatternSet set : List.of(PatternSet.of(all()), PatternSet.of(List.of()))) {
                out.writeObject(set);
                out.writeObject(answer(set));
            }
        }
    }
}
