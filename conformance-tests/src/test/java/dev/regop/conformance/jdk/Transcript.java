package dev.regop.conformance.jdk;

import dev.regop.conformance.generate.Dice;
import dev.regop.conformance.generate.JavaGrammar;
import dev.regop.conformance.generate.Subjects;
import dev.regop.conformance.model.CountingText;
import dev.regop.conformance.model.Input;
import dev.regop.conformance.model.Literals;
import dev.regop.conformance.model.OverBudget;
import dev.regop.conformance.model.Regex;
import dev.regop.conformance.model.Stacks;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** Prints generated cases with what java.util.regex makes of them, one on each line. The agent must change no line. */
public final class Transcript {
    private static final int CASES_PER_PATTERN = 30;
    private static final Pattern OTHER = Pattern.compile("\\G(?<n1>a)?b*");

    private Transcript() {}

    /** Takes a seed and a count of cases. */
    public static void main(String[] args) {
        PrintStream out = new PrintStream(
                new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)), false, StandardCharsets.UTF_8);
        Dice dice = new Dice(new SplittableRandom(Long.parseLong(args[0])));
        Stacks.run(Stacks.DEEP_KILOBYTES, () -> {
            for (long left = Long.parseLong(args[1]); left > 0; ) {
                List<String> lines = casesOfOnePattern(dice);
                lines.forEach(out::println);
                left -= lines.size();
            }
        });
        out.flush();
    }

    private static List<String> casesOfOnePattern(Dice dice) {
        Regex regex = dice.percent(60) ? JavaGrammar.small(dice) : JavaGrammar.valid(dice, dice.percent(30));
        Pattern pattern;
        try {
            pattern = regex.compileWithJdk();
        } catch (PatternSyntaxException e) {
            return List.of(regex + " is refused: " + Literals.quote(e.getMessage()));
        }
        if (!regex.parses()) {
            return List.of(); // Subjects are drawn from regop's tree.
        }
        Subjects subjects = new Subjects(dice, regex);
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < CASES_PER_PATTERN; i++) {
            String text = dice.percent(2) ? subjects.longText() : subjects.shortText(12);
            List<Call> calls = i % 2 == 0 ? anyCalls(dice, text) : oneSearch(dice, subjects.input(text));
            try {
                play(pattern, new CountingText(text, Comparison.JDK_BUDGET), calls);
                lines.add(regex + " on " + Literals.quote(text) + ": " + play(pattern, text, calls));
            } catch (OverBudget tooSlowWithoutTheAgent) {
                break;
            }
        }
        return lines;
    }

    private static List<Call> anyCalls(Dice dice, String text) {
        return Stream.generate(() -> Call.random(dice, text.length()))
                .filter(Call::isInJdk)
                .limit(dice.between(2, 16))
                .toList();
    }

    private static List<Call> oneSearch(Dice dice, Input input) {
        List<Call> calls = new ArrayList<>(List.of(
                Call.of("region", input.from(), input.to()),
                Call.of("useTransparentBounds", input.transparent()),
                Call.of("useAnchoringBounds", input.anchoring())));
        calls.addAll(
                switch (input.mode()) {
                    case FIND -> Collections.nCopies(dice.between(1, 12), Call.of("find"));
                    case MATCHES -> List.of(Call.of("matches"));
                    case LOOKING_AT -> List.of(Call.of("lookingAt"));
                });
        calls.addAll(List.of(Call.of("hitEnd"), Call.of("requireEnd")));
        return calls;
    }

    private static String play(Pattern pattern, CharSequence text, List<Call> calls) {
        Matcher matcher = pattern.matcher(text);
        StringBuilder results = new StringBuilder();
        for (Call call : calls) {
            results.append(call).append(" = ").append(call.on(matcher, OTHER)).append("; ");
        }
        return results.append(Call.of("split", text, calls.size() % 4 - 1).on(pattern, OTHER))
                .toString();
    }
}
