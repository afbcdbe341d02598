package dev.regop.cli.grep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.regop.cli.Regop;
import dev.regop.cli.Run;
import dev.regop.cli.grep.SavedFilesTest.Form;
import dev.regop.cli.io.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** After {@code -m}, a file on standard input is left for the next command just after the last selected line. */
class UnreadInputTest {
    @TempDir
    Path folder;

    /** What GNU grep 3.8 leaves. A space stands for LF. */
    @ParameterizedTest
    @CsvSource({
        "-m1 a, b a2 c",
        "-m2 a, c",
        "-m3 a, ''",
        "-m0 a, x a1 b a2 c",
        "-m1 c, ''",
        "-m1 -A2 a, b a2 c",
        "-m1 -c a, b a2 c",
        "-m1 -o a, b a2 c",
        "-m2 -v a, a2 c",
        "-m1 a - -, c"
    })
    void leavesWhatGrepLeaves(String arguments, String rest) throws IOException {
        assertEquals(rest.replace(' ', '\n'), left("x\na1\nb\na2\nc", arguments));
    }

    @ParameterizedTest
    @MethodSource("dev.regop.cli.grep.SavedFilesTest#forms")
    void countsTheBytesAsTheyWereSaved(Form form) throws IOException {
        String used = "café 3 €\n\n".repeat(20_000) + "hit é\n";
        byte[] file = form.save(used + "\nrest é\n");
        int usedBytes = new Form(form.encoding(), form.marked(), form.lineEnd(), true).save(used).length;
        assertArrayEquals(Arrays.copyOfRange(file, usedBytes, file.length), left(file, 0, "-m1 hit"));
    }

    @ParameterizedTest
    @CsvSource({"Shift_JIS, 日本", "UTF-16LE, 😀\u0A0A😀", "UTF-8, 😀"})
    void followsANamedEncoding(Charset encoding, String word) throws IOException {
        byte[] file = (word + "a\n" + word).getBytes(encoding);
        assertArrayEquals(word.getBytes(encoding), left(file, 0, "-m1 a --encoding " + encoding));
    }

    @Test
    void startsWhereTheLastCommandStopped() throws IOException {
        assertArrayEquals("c\n".getBytes(UTF_8), left("a1\nb\na2\nc\n".getBytes(UTF_8), 3, "-m1 a"));
    }

    @Test
    void endsLinesWhereTheSearchDoes() throws IOException {
        assertEquals("b\nc\n", left("x\0a\0b\nc\n", "-m1 a"));
        assertEquals("c\n", left("x\0a\0b\nc\n", "-am1 a"));
        assertEquals("c\n", left("x\ra\rb\nc\n", "-m1 a"));
        assertEquals("c\n", left("x\r".repeat(40_000) + "x\r\na\r\nc\n", "-m1 a"));
    }

    @Test
    void usesUpABinaryFileThatMatchesTooSeldom() throws IOException {
        assertEquals("", left("\0a\n" + "b\n".repeat(200_000), "-m2 a"));
    }

    private String left(String file, String arguments) throws IOException {
        return new String(left(file.getBytes(UTF_8), 0, arguments), UTF_8);
    }

    private byte[] left(byte[] file, int start, String arguments) throws IOException {
        try (InputStream in =
                new FileInputStream(Files.write(folder.resolve("input"), file).toFile())) {
            in.skipNBytes(start);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            Regop.run(new Terminal(in, out, out), Run.BENCH_TIME, ("grep " + arguments).split(" ", -1));
            return in.readAllBytes();
        }
    }
}
