package dev.regop.cli.grep;

import static dev.regop.cli.Run.regop;
import static dev.regop.cli.Run.success;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.regop.cli.Regop;
import dev.regop.cli.Run;
import dev.regop.cli.io.Terminal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** However a file was saved, it gives the lines of the clean one. */
class SavedFilesTest {
    private static final String MENU = "café crème 3 €\n\ntea\n„Spaß“ – naïve\n";

    @TempDir
    Path folder;

    record Form(String encoding, boolean marked, String lineEnd, boolean endsLastLine) {
        byte[] save(String text) {
            String lines = endsLastLine ? text : text.substring(0, text.length() - 1);
            return ((marked ? "\uFEFF" : "") + lines.replace("\n", lineEnd)).getBytes(Charset.forName(encoding));
        }
    }

    static List<Form> forms() {
        List<Form> forms = new ArrayList<>();
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            for (boolean endsLastLine : List.of(true, false)) {
                for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
                    forms.add(new Form(encoding, true, lineEnd, endsLastLine));
                }
                for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
                    forms.add(new Form(encoding, false, lineEnd, endsLastLine));
                }
            }
        }
        return forms;
    }

    @ParameterizedTest
    @MethodSource("forms")
    void readsAFileAndStandardInput(Form form) throws IOException {
        Run expected = success("1:café crème 3 €\n2:\n4:„Spaß“ – naïve\n");
        String pattern = "^café.*€$|^$|^„Spaß“.*e$";
        assertEquals(expected, regop("", "grep", "-n", pattern, write(form.save(MENU))));
        assertEquals(expected, regop(form.save(MENU), "grep", "-n", pattern));
        assertEquals(expected, regop(form.save(MENU), "grep", "-n", "--encoding", form.encoding(), pattern));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void readsAFileOfPatterns(Form form) throws IOException {
        assertEquals(success("café\n€\ntea\n"), regop(MENU, "grep", "-of", write(form.save("^café\n€$\ntea\n"))));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void readsCharactersAndLineEndsThatAChunkSplits(Form form) {
        String text = MENU.repeat(20_000);
        assertEquals(success(text), regop(form.save(text), "grep", ""));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void readsInputThatComesAByteAtATime(Form form) {
        InputStream trickle = new ByteArrayInputStream(form.save(MENU)) {
            @Override
            public synchronized int read(byte[] bytes, int offset, int length) {
                return super.read(bytes, offset, Math.min(1, length));
            }
        };
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Regop.run(new Terminal(trickle, out, out), Run.BENCH_TIME, "grep", "");
        assertEquals(MENU, out.toString(UTF_8));
    }

    @ParameterizedTest
    @CsvSource({"UTF-16LE, Привет мир", "UTF-16BE, Привет мир", "UTF-16LE, 你好，世界", "UTF-16BE, 😀 ok"})
    void knowsUtf16WithoutAMarkInOtherScripts(String encoding, String line) {
        String text = (line + "\n").repeat(3);
        assertEquals(success(text), regop(text.getBytes(Charset.forName(encoding)), "grep", ""));
        assertEquals(success(text), regop(text.replace('\n', '\r').getBytes(Charset.forName(encoding)), "grep", ""));
    }

    @Test
    void readsALogToWhichProgramsWroteInTwoEncodings() throws IOException {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        log.write(("plain\n".repeat(100_000) + "é1\n").getBytes(UTF_8));
        log.write("é2\n".getBytes(ISO_8859_1));
        log.write("é3\n".getBytes(UTF_8));
        assertEquals(success("é1\né2\né3\n"), regop(log.toByteArray(), "grep", "é"));
    }

    @Test
    void theEncodingOptionOverridesTheGuess() {
        assertEquals(
                success("日本\n"), regop("日本\n".getBytes(Charset.forName("Shift_JIS")), "grep", "--encoding=sjis", "本"));
        assertEquals(success("Ã©\n"), regop("é\n", "grep", "--encoding=latin1", ""));
        assertEquals(success("a\uFFFD\n"), regop("aé\n".getBytes(ISO_8859_1), "grep", "--encoding=utf-8", "a"));
        assertEquals(success("plain\n"), regop("plain\n".getBytes(UTF_16LE), "grep", "--encoding=utf-16", "a"));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, false", "windows-1252, false"})
    void countsALargeFileInSlices(String encoding, boolean marked) throws IOException {
        String file = write(new Form(encoding, marked, "\r\n", false).save(MENU.repeat(500_000)));
        assertEquals(success("1000000\n"), regop("", "grep", "-c", "^café.*€$|^„.*ïve$", file));
    }

    @Test
    void aLoneCrIsTextAmongLinesThatEndInLf() {
        assertEquals(success("1:a\n2:\n3:b\rc\n4:d\n"), regop("a\r\n\nb\rc\nd", "grep", "-n", ""));
        assertEquals(success("1:10%\r100%\n"), regop("10%\r100%\n", "grep", "-n", ""));
    }

    @Test
    void theChoiceOfLineEndsHoldsForEverySlice() throws IOException {
        String file = write(("a\r".repeat(40_000) + "a\rother text\n".repeat(1_500_000)).getBytes(UTF_8));
        assertEquals(success("1540000\n"), regop("", "grep", "-c", "^a$", file));
    }

    @Test
    void aGuessCarriesOverFromOneSliceToTheNext() throws IOException {
        String text = "café\n" + "plain text\n".repeat(2_000_000) + "Spaß“\n";
        Path file = Files.write(folder.resolve("large"), text.getBytes(Charset.forName("windows-1252")));
        assertEquals(success("1\n"), regop("", "grep", "-c", "Spaß", file.toString()));
    }

    @Test
    void printsTheLinesOfALargeFileUntilItTurnsBinary() throws IOException {
        String file = write(("hit\n" + "filler\n".repeat(1_500_000) + "\0hit\n").getBytes(UTF_8));
        assertEquals(new Run(0, "hit\n", "regop: " + file + ": binary file matches\n"), regop("", "grep", "hit", file));
    }

    private String write(byte[] content) throws IOException {
        return Files.write(folder.resolve("saved"), content).toString();
    }
}
