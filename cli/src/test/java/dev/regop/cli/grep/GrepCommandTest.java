package dev.regop.cli.grep;

import static dev.regop.cli.Run.regop;
import static dev.regop.cli.Run.success;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.cli.Regop;
import dev.regop.cli.Run;
import dev.regop.cli.io.Screens;
import dev.regop.cli.io.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrepCommandTest {
    private static final String FRUIT = "apple 1\nBanana 22 333\ncherry\n";

    @TempDir
    Path folder;

    @Test
    void printsMatchingLines() {
        assertEquals(success("apple 1\nBanana 22 333\n"), regop(FRUIT, "grep", "\\d"));
    }

    @Test
    void exitsWithOneIfNothingMatches() {
        assertEquals(new Run(1, "", ""), regop(FRUIT, "grep", "kiwi"));
        assertEquals(new Run(1, "0\n", ""), regop("", "grep", "-c", ""));
    }

    @Test
    void ignoresCaseBeyondAscii() {
        assertEquals(success("ÉTÉ\n"), regop("ÉTÉ\nete\n", "grep", "-i", "été"));
    }

    @Test
    void takesAFlagTwice() {
        assertEquals(success("A\n"), regop("A\n", "grep", "-i", "-i", "a"));
    }

    @Test
    void takesPatternsThatLookLikeOptionsOrArgumentFiles() throws IOException {
        String at = "@" + write("arguments", "other");
        assertEquals(success(at + "\n"), regop(at + "\nother\n", "grep", at));
        assertEquals(success("a-c\n"), regop("a-c\nb\n", "grep", "--", "-c"));
    }

    @Test
    void namesFilesOnlyIfThereAreSeveral() throws IOException {
        String first = write("first", "a\nb\n");
        String second = write("second", "c\n");
        assertEquals(success("b\n"), regop("", "grep", "b", first));
        assertEquals(
                success(first + ":2:b\n(standard input):1:ab\n"), regop("ab", "grep", "-n", "b", first, second, "-"));
        assertEquals(success(first + ":1\n" + second + ":0\n"), regop("", "grep", "-c", "b", first, second));
    }

    @Test
    void goesOnAfterAFileThatCannotBeRead() throws IOException {
        String missing = folder.resolve("missing").toString();
        String present = write("present", "a\n");
        Run run = regop("", "grep", "a", missing, folder.toString(), present);
        assertEquals(2, run.code());
        assertEquals(present + ":a\n", run.out());
        List<String> complaints = run.err().lines().toList();
        assertEquals(2, complaints.size());
        assertEquals("regop: " + missing + ": No such file or directory", complaints.get(0));
        assertTrue(complaints.get(1).startsWith("regop: " + folder + ": "), run.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            -n;                     grep needs a pattern
            -e;                     Missing required parameter for option '--regexp'
            -A -1 a;                context cannot be -1
            -m many a;              'many'
            -f missing;             missing: No such file or directory
            -FE a;                  more than one syntax
            --color=red a;          always, never or auto
            --encoding=klingon a;   no known encoding
            --timeout=0 a;          must be positive
            --replace=$2 (a);       no group 2
            --replace=${b} (a);     no group named b
            --replace=5$ a;         a stray $ at character 2
            """)
    void namesTheCauseOfAMistake(String arguments, String cause) {
        Run run = regop("a\n", ("grep " + arguments).split(" ", -1));
        assertEquals(2, run.code());
        assertEquals("", run.out());
        assertTrue(run.err().lines().findFirst().orElseThrow().contains(cause), run.err());
    }

    @Test
    void pointsAtTheFaultInAFileOfPatterns() throws IOException {
        String file = write("patterns", "a\nb**\n");
        Run run = regop("", "grep", "-w", "-f", file);
        assertTrue(run.err().startsWith("regop: " + file + ":2: "), run.err());
        assertTrue(run.err().endsWith("\n  b**\n    ^\n"), run.err());
    }

    @Test
    void takesLettersBeyondAsciiForPartsOfWords() {
        for (String syntax : List.of("-G", "-P", "-F", "--syntax=java")) {
            assertEquals(success("«caf»\n"), regop("café\nécaf\n«caf»\n", "grep", "-w", syntax, "caf"), syntax);
        }
    }

    @Test
    void coloursOnAScreenUnlessToldNotTo() {
        assertEquals("\033[01;31m\033[Ka\033[m\033[Kb\n", grepOnAScreen("grep", "a"));
        assertEquals("\033[01;31m\033[Ka\033[m\033[Kb\n", grepOnAScreen("grep", "--color", "a"));
        assertEquals("ab\n", grepOnAScreen("grep", "--color=never", "a"));
    }

    private static String grepOnAScreen(String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        InputStream in = new ByteArrayInputStream("ab\n".getBytes(UTF_8));
        Regop.run(new Terminal(in, out, out, new Screens.Fixed(true, true)), Run.BENCH_TIME, arguments);
        return out.toString(UTF_8);
    }

    @Test
    void losesNoLineToBadBytes() {
        byte[] input = "a\u00e2\nb\u00ff\nc\0\n".getBytes(ISO_8859_1);
        assertEquals(success("aâ\nbÿ\nc\0\n"), regop(input, "grep", "-a", "[abc]"));
    }

    @Test
    void readsLinesAcrossAndBeyondItsBuffer() {
        String input = "aé😀\r\n".repeat(30_000) + "aé".repeat(200_000) + "😀\n";
        assertEquals(success(input.replace("\r", "")), regop(input, "grep", "é😀$"));
    }

    @Test
    void printsALineBeforeItWaitsForTheNext() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<String> printedBeforeEachRead = new ArrayList<>();
        InputStream slow = new ByteArrayInputStream("a\nb\n".getBytes(UTF_8)) {
            @Override
            public synchronized int read(byte[] bytes, int offset, int length) {
                printedBeforeEachRead.add(out.toString(UTF_8));
                return super.read(bytes, offset, 2);
            }
        };
        assertEquals(0, Regop.run(new Terminal(slow, out, out), Run.BENCH_TIME, "grep", "."));
        assertEquals(List.of("", "a\n", "a\nb\n"), printedBeforeEachRead);
    }

    @Test
    void endsQuietlyOnAClosedPipeButNotOnAFullDisk() {
        assertEquals(success(""), grepInto("Broken pipe"));
        assertEquals(new Run(2, "", "regop: write error: No space left\n"), grepInto("No space left"));
    }

    private static Run grepInto(String writeError) {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(writeError);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(new ByteArrayInputStream(FRUIT.getBytes(UTF_8)), failing, err);
        return new Run(Regop.run(terminal, Run.BENCH_TIME, "grep", "a"), "", err.toString(UTF_8));
    }

    private String write(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content).toString();
    }
}
