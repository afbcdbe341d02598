package dev.regop.conformance.perl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.regop.Tier;
import dev.regop.conformance.model.Input;
import dev.regop.conformance.model.Regex;
import dev.regop.conformance.reference.Reference;
import dev.regop.ir.Mode;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Every short sequence of verbs, in the engine, the reference matcher and perl. No difference is excused, so the
 * patterns give perl no start to skip and no trie to build.
 */
class VerbSequencesTest {
    private static final List<String> VERBS =
            List.of("PRUNE", "SKIP", "COMMIT", "THEN", "ACCEPT", "MARK:m", "MARK:n", "SKIP:m", "PRUNE:m", "COMMIT:m");
    private static final List<String> SUBJECTS = List.of("xxxxz", "xxyxxxy");

    @BeforeEach
    void needPerl() {
        Perl.assumeUsable();
    }

    /** In the frame, {@code @} stands for the sequence. In each way to write a step of it, for the verb. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            @y|[xw]+z;                    3; @ x@
            (?:@y|[xw]y)|[xw]+z;          2; @ x@
            x+@y;                         2; @ x@ x\\K@
            @y|[xw](*SKIP)w|[xw]+z;       2; @ x@
            (?1)y|[xw]+z(?(DEFINE)(@));   2; @ x@
            @y|[xw]+z;                    2; @ x@ (?>@) x(?>@) (?=x@)
            """)
    void allAgree(String frame, int longest, String steps) {
        List<String> sequences = List.of("");
        for (int length = 1; length <= longest; length++) {
            sequences = extended(sequences, steps.split(" ", -1));
            sequences.forEach(sequence -> compare(Regex.perl(frame.replace("@", sequence))));
        }
    }

    private static List<String> extended(List<String> sequences, String[] steps) {
        List<String> longer = new ArrayList<>();
        for (String sequence : sequences) {
            for (String step : steps) {
                VERBS.forEach(verb -> longer.add(sequence + step.replace("@", "(*" + verb + ")")));
            }
        }
        return longer;
    }

    private static void compare(Regex regex) {
        Comparison comparison = new Comparison(regex);
        for (String subject : SUBJECTS) {
            Answer perls = Perl.get().answer(regex, subject);
            assertEquals(perls, comparison.answer(Tier.INTERPRETED, subject), () -> regex + " on " + subject);
            assertEquals(
                    perls.matches(),
                    Reference.answer(regex.parse(), Input.whole(subject, Mode.FIND)),
                    () -> "the reference, " + regex + " on " + subject);
        }
    }
}
