package dev.regop.benchmarks.report;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.regop.benchmarks.Corpus;
import dev.regop.benchmarks.engines.Contender;
import dev.regop.benchmarks.fresh.Job;
import dev.regop.benchmarks.fresh.Texts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Times whole processes that each run a library's {@link Job}. benchmarks/libraries builds the two jars.
 *
 * @param published the libraries and their drivers
 * @param renamed the same, with regop's {@code Pattern} and {@code Matcher} in place of the JDK's
 */
record LibraryRace(Path published, Path renamed) {
    static final List<Library> LIBRARIES = List.of(
            new Library("uap-java", "dev.regop.libraries.UserAgents", Corpus.USER_AGENTS, 8_000),
            new Library("java-grok", "dev.regop.libraries.LogFields", Corpus.LOG, 600_000),
            new Library("commons-validator", "dev.regop.libraries.FormFields", Corpus.FIELDS, 2_000_000),
            new Library("flexmark", "dev.regop.libraries.Markdown", Corpus.MARKDOWN, 40_000),
            new Library("libphonenumber", "dev.regop.libraries.PhoneNumbers", Corpus.LOG, 60_000),
            new Library("twitter-text", "dev.regop.libraries.Posts", Corpus.MARKDOWN, 40_000));

    private static final int TEXTS = 4096;
    private static final Pattern JDK_ENGINE = Pattern.compile("java/util/regex/(?:Pattern|Matcher)(?![A-Za-z])");

    /** A library, what it is given, and the number of calls in its long job. */
    record Library(String name, String driver, Corpus corpus, int calls) {}

    /** Each job makes the calls of the long one, divided by {@code divisor}. */
    Duel run(List<Library> libraries, int divisor, int rounds, Path scratch) throws IOException, InterruptedException {
        requireRenamed();
        Path texts = scratch.resolve("texts");
        Duel duel = new Duel();
        for (Library library : libraries) {
            Texts.write(texts, library.corpus.lines(TEXTS));
            for (int round = 0; round < rounds; round++) {
                List<List<String>> checksums = new ArrayList<>();
                for (Contender engine : Duel.ENGINES) {
                    List<Path> jar = List.of(engine == Contender.JDK ? published : renamed);
                    long start = System.nanoTime();
                    checksums.add(FreshJvm.run(jar, Job.class, library.driver, library.calls / divisor, texts));
                    duel.add(library.name, engine, (double) (System.nanoTime() - start));
                }
                Duel.requireSameAnswer(library.name, checksums.get(0), checksums.get(1));
            }
        }
        return duel;
    }

    /** A class that kept the JDK's engine would give the right checksum, and its time would count as regop's. */
    private void requireRenamed() throws IOException {
        try (ZipFile jar = new ZipFile(renamed.toFile())) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().endsWith(".class")
                        && JDK_ENGINE
                                .matcher(new String(jar.getInputStream(entry).readAllBytes(), ISO_8859_1))
                                .find()) {
                    throw new IllegalStateException(entry + " in " + renamed + " still uses java.util.regex");
                }
            }
        }
    }
}
