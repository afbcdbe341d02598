package dev.regop.cli.grep;

import static dev.regop.cli.Run.regop;
import static dev.regop.cli.Run.success;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import dev.regop.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The options that GNU grep lacks. */
class AdditionsTest {
    @Test
    void replacesEachMatchInTheSelectedLines() {
        String input = "a=1 é=2\nnone\n";
        assertEquals(success("1:a 2:é\n"), regop(input, "grep", "--replace", "$2:${key}", "(?<key>\\S)=(\\d)"));
        assertEquals(success("$10\t\n$20\t\n"), regop(input, "grep", "-o", "--replace", "\\$$10\\t", "=(\\d)"));
        assertEquals(success("<> é=2\nnone\n"), regop(input, "grep", "-A1", "--replace", "<$1>", "(x)?a=1"));
        assertEquals(success("-é-b-\n"), regop("éb\n", "grep", "--replace", "-", "x*"));
    }

    @Test
    void anEmptyMatchNeverSplitsACharacter() {
        assertEquals(success("-é-\n"), regop("é\n", "grep", "--replace", "-", "-e", "(x)*", "-e", "(y)*"));
    }

    @Test
    void printsMatchesAndGroupsAsJson() {
        String expected = """
                {"file":"(standard input)","line":1,"context":true,"text":"\\"\\\\\\t\\u0001","matches":[]}
                {"file":"(standard input)","line":2,"text":"😀 k=7","matches":[{"start":2,"end":5,"text":"k=7",\
                "groups":["k",null],"named":{"key":"k"},"replacement":"\\"k\\""}]}
                """;
        assertEquals(
                success(expected),
                regop("\"\\\t\1\n😀 k=7\n", "grep", "--json", "-B1", "--replace=\"$1\"", "(?<key>\\w)=(-)?\\d"));
    }

    @Test
    void printsCountsAndNamesAsJson() {
        assertEquals(
                success("{\"file\":\"(standard input)\",\"count\":2}\n"), regop("a\na\n", "grep", "--json", "-c", "a"));
        assertEquals(success("{\"file\":\"(standard input)\"}\n"), regop("a\n", "grep", "--json", "-l", "a"));
    }

    @Test
    void aTimeoutGivesUpOneFileAndNamesTheLine(@TempDir Path folder) throws IOException {
        Path hard = Files.writeString(folder.resolve("hard"), "aab\n" + "a".repeat(5000) + "!b\naab\n");
        Run run =
                regop("aab\n", "grep", "-hn", "--timeout=200", "^(a*)(a*)(a*)(a*)\\1\\2\\3\\4b", hard.toString(), "-");
        assertEquals(2, run.code());
        assertEquals("1:aab\n1:aab\n", run.out());
        assertLinesMatch(Stream.of("regop: .*hard:2: .+"), run.err().lines());
    }
}
