package dev.regop.conformance.perl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.regop.Tier;
import dev.regop.conformance.cases.PageTables;
import dev.regop.conformance.model.Groups;
import dev.regop.conformance.model.Regex;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each difference has a row in docs/perl-differences.md, whose example gives both answers and shows the sign. */
class DifferencesPageTest {
    @BeforeEach
    void needPerl() {
        Perl.assumeUsable();
    }

    @ParameterizedTest
    @EnumSource
    void theExampleShowsTheDifference(Difference difference) throws IOException {
        Map<String, String> example = example(difference);
        Regex regex = Regex.perl(example.get("Pattern"));
        String subject = Pattern.compile("\\\\x\\{(\\w+)}")
                .matcher(example.get("Text"))
                .replaceAll(escape -> Character.toString(Integer.parseInt(escape.group(1), 16)));
        Answer ours = new Comparison(regex).answer(Tier.INTERPRETED, subject);
        Answer theirs = Perl.get().answer(regex, subject);

        assertNotEquals(example.get("perl"), example.get("regop"));
        assertEquals(example.get("regop"), asOnThePage(ours));
        if (!example.get("perl").equals("varies")) {
            assertEquals(example.get("perl"), asOnThePage(theirs));
        }
        assertEquals(Optional.of(difference), Difference.explaining(new Evidence(regex, subject, ours, theirs)));
    }

    @Test
    void aWrongAnswerHasNoExplanation() {
        Regex regex = Regex.perl("(?:(a)|b)+(?(?=c)c)(*PRUNE)");
        Answer wrong = Answer.of(List.of(Groups.unset(1).with(0, 0, 3)));
        Answer theirs = Perl.get().answer(regex, "abc");
        assertEquals(Optional.empty(), Difference.explaining(new Evidence(regex, "abc", wrong, theirs)));
    }

    private static Map<String, String> example(Difference difference) throws IOException {
        return PageTables.rows("perl-differences.md", "Name").stream()
                .filter(row -> row.get("Name").equals(difference.name()))
                .findFirst()
                .orElseThrow();
    }

    private static String asOnThePage(Answer answer) {
        String matches = answer.matches().stream().map(Groups::toString).collect(Collectors.joining(" "));
        return switch (answer.kind()) {
            case SEARCHED -> matches.isEmpty() ? "none" : matches;
            case REFUSED -> "refused";
            case DIED, GAVE_UP -> (matches + " error").strip();
        };
    }
}
