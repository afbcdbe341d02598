package dev.regop.conformance.perl;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.regop.Pattern;
import dev.regop.conformance.model.Groups;
import dev.regop.conformance.model.Regex;
import dev.regop.ir.text.CodePointSet;
import dev.regop.parser.unicode.UnicodeProperty;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The installed {@code perl}, running oracle.pl. Each thread has a process, which ends when its input closes. */
public final class Perl {
    private static final String VERSION = "5.36.";
    private static final ThreadLocal<Perl> OF_THREAD = ThreadLocal.withInitial(Perl::new);
    private static final Map<Integer, String> FLAG_LETTERS =
            Map.of(Pattern.CASE_INSENSITIVE, "i", Pattern.MULTILINE, "m", Pattern.DOTALL, "s", Pattern.COMMENTS, "x");

    /** What Unicode has given other properties between the versions of the JDKs and of perl. */
    private static final CodePointSet REVISED = CodePointSet.ofHex(
            "363-36F C04 F82-F83 10FC 1734 1DD3-1DE6 226D A7F2-A7F4 AB69 11080-11081 1171E 16FE2-16FE3");

    private CodePointSet comparable;
    private Process process;
    private Writer questions;
    private BufferedReader answers;

    private Perl() {}

    static Perl get() {
        return OF_THREAD.get();
    }

    /** Why there is no perl to compare with, if there is none. Other versions have other syntax and other bugs. */
    public static Optional<String> whyUnusable() {
        try {
            String version = get().ask("version").orElse("one that cannot run oracle.pl");
            return version.startsWith(VERSION)
                    ? Optional.empty()
                    : Optional.of("The comparison needs perl " + VERSION + "x, but the installed perl is " + version);
        } catch (UncheckedIOException e) {
            return Optional.of(
                    "There is no perl to compare with: " + e.getCause().getMessage());
        }
    }

    /** Skips the calling test if there is no perl. Call it for each test: a class skipped whole is not counted. */
    static void assumeUsable() {
        Optional<String> reason = whyUnusable();
        assumeTrue(reason.isEmpty(), reason::get);
    }

    Answer answer(Regex regex, String subject) {
        return answer(regex, subject, true);
    }

    /** What {@code //g} finds. Without {@code tries}, perl leaves alternations as they are written. */
    Answer answer(Regex regex, String subject, boolean tries) {
        String flags = FLAG_LETTERS.entrySet().stream()
                .filter(flag -> (regex.flags() & flag.getKey()) != 0)
                .map(Map.Entry::getValue)
                .collect(Collectors.joining());
        String most = Integer.toString(Answer.mostMatches(subject));
        return ask("matches", hex(regex.text()), flags, hex(subject), tries ? "1" : "0", most)
                .map(line -> parse(line, subject))
                .orElse(Answer.GAVE_UP);
    }

    private static Answer parse(String line, String subject) {
        String[] fields = line.split("\t", -1);
        List<Groups> matches =
                words(fields[1]).stream().map(match -> groups(match, subject)).toList();
        return new Answer(Answer.Kind.valueOf(fields[0]), matches, fields[2]);
    }

    /** Perl counts code points. */
    private static Groups groups(String match, String subject) {
        int length = subject.codePointCount(0, subject.length());
        int[] offsets = Arrays.stream(match.split(","))
                .mapToInt(Integer::parseInt)
                .map(index -> index < 0 || index > length ? index : subject.offsetByCodePoints(0, index))
                .toArray();
        Groups groups = Groups.unset(offsets.length / 2 - 1);
        for (int i = 0; i < offsets.length; i += 2) {
            groups = groups.with(i / 2, offsets[i], offsets[i + 1]);
        }
        return groups;
    }

    /** The code points that perl's version of Unicode and the running JDK's both have, and agree on. */
    CodePointSet comparable() {
        if (comparable == null) {
            comparable = property("Assigned")
                    .intersection(UnicodeProperty.ASSIGNED.set())
                    .minus(REVISED);
        }
        return comparable;
    }

    /** The code points that a pattern for one character matches. */
    CodePointSet members(String pattern) {
        return CodePointSet.ofHex(ask("members", hex(pattern)).orElseThrow());
    }

    /** The members of {@code \p{name}}; none if perl does not know it. */
    CodePointSet property(String name) {
        return CodePointSet.ofHex(ask("property", hex(name)).orElseThrow());
    }

    List<String> namesOf(String property) {
        return words(ask("names", hex(property)).orElseThrow());
    }

    /** How many characters {@code \N{name}} stands for; none if perl does not know the name. */
    int lengthOfNamed(String name) {
        return Integer.parseInt(ask("named", hex(name)).orElseThrow());
    }

    /** Every name of every value. */
    List<String> valuesOf(String property) {
        return words(ask("values", hex(property)).orElseThrow());
    }

    /** The fold of each code point that does not fold to itself. */
    Map<Integer, String> folds() {
        return words(ask("folds").orElseThrow()).stream()
                .map(word -> Arrays.stream(word.split("\\."))
                        .mapToInt(hex -> Integer.parseInt(hex, 16))
                        .toArray())
                .collect(Collectors.toMap(row -> row[0], row -> new String(row, 1, row.length - 1)));
    }

    private static List<String> words(String line) {
        return line.isBlank() ? List.of() : List.of(line.strip().split(" +"));
    }

    private static String hex(String text) {
        return text.codePoints().mapToObj(Integer::toHexString).collect(Collectors.joining("."));
    }

    /** Empty if perl crashed or ran out of time. The next question then starts another process. */
    private Optional<String> ask(String... fields) {
        try {
            if (process == null) {
                start();
            }
            questions.write(String.join("\t", fields) + "\n");
            questions.flush();
            String line = answers.readLine();
            if (line == null) {
                process.destroyForcibly();
                process = null;
            }
            return Optional.ofNullable(line);
        } catch (IOException e) {
            process = null;
            throw new UncheckedIOException(e);
        }
    }

    private void start() throws IOException {
        try (InputStream script = Perl.class.getResourceAsStream("/oracle.pl")) {
            process = new ProcessBuilder("perl", "-e", new String(script.readAllBytes(), US_ASCII))
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        }
        questions = process.outputWriter(US_ASCII);
        answers = process.inputReader(US_ASCII);
    }
}
