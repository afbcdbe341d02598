package dev.regop.benchmarks;

import dev.regop.benchmarks.engines.Contender;
import dev.regop.benchmarks.engines.Input;
import dev.regop.benchmarks.engines.Regex;
import java.util.ArrayList;
import java.util.List;

/** A pattern that every contender accepts, what is asked of it, and the text that it is asked about. */
public enum Workload {
    // Short matches: one call for each line.
    UUID(Question.MATCHES, Corpus.UUIDS, "[0-9a-f]{8}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{4}-[0-9a-f]{12}"),
    EMAIL(Question.MATCHES, Corpus.EMAILS, "[\\w.+-]+@(?:[a-z0-9-]+\\.)+[a-z]{2,}"),
    LOG_FILTER(Question.FIND, Corpus.LOG, "\"(?:POST|PUT) [^\"]*\" 5\\d\\d"),
    LOG_FIELDS(
            Question.CAPTURES,
            Corpus.LOG,
            "^(\\S+) \\S+ \\S+ \\[([^\\]]+)\\] \"(\\w+) (\\S+) [^\"]*\" (\\d{3}) (\\d+)$"),
    TIMESTAMP(Question.CAPTURES, Corpus.LOG, "(\\d{4})-(\\d\\d)-(\\d\\d)T(\\d\\d):(\\d\\d)"),
    QUERY(Question.CAPTURES, Corpus.LOG, "[?&]([^=&\\s]+)=([^&\\s]*)"),
    KEYWORDS(Question.FIND, Corpus.PROSE, "(?i)\\b(?:question|letter|garden)s?\\b"),
    HAS_DIGIT(Question.MATCHES, Corpus.PROSE, ".*\\d.*"),

    // Long scans: every match in one text of about a million chars.
    LITERAL(Question.COUNT, Corpus.PROSE, "Helsinki"),
    ANY_CASE(Question.COUNT, Corpus.PROSE, "(?i)helsinki"),
    ALTERNATION(Question.COUNT, Corpus.PROSE, "Lisbon|Nairobi|Osaka|Quito|Zagreb"),
    SUFFIX(Question.COUNT, Corpus.PROSE, "[a-z]+ing\\b"),
    LONG_WORDS(Question.COUNT, Corpus.PROSE, "\\b\\w{9,}\\b"),
    ADDRESSES(Question.COUNT, Corpus.LOG, "(?:\\d{1,3}\\.){3}\\d{1,3}"),
    WORDS(Question.COUNT, Corpus.PROSE, "\\w+"),
    QUOTED(Question.COUNT, Corpus.LOG, "\"[^\"]*\""),
    NEAR(Question.COUNT, Corpus.PROSE, "\\bthe\\b.{1,40}?\\bof\\b"),
    WHOLE_LINES(Question.COUNT, Corpus.LOG, "(?m)^.* 404 \\d+$");

    /** The number of inputs of a short match: too many for a branch predictor to learn. */
    static final int LINES = 4096;

    private static final int LINES_OF_A_SCAN = 14_000;

    public final String regex;
    private final Question question;
    private final Corpus corpus;

    Workload(Question question, Corpus corpus, String regex) {
        this.question = question;
        this.corpus = corpus;
        this.regex = regex;
    }

    /** The workloads that make one call for each line. */
    public static List<Workload> shortMatches() {
        List<Workload> found = new ArrayList<>();
        for (Workload workload : values()) {
            if (workload.question != Question.COUNT) {
                found.add(workload);
            }
        }
        return found;
    }

    public List<String> texts() {
        return question == Question.COUNT
                ? List.of(String.join("\n", corpus.lines(LINES_OF_A_SCAN)))
                : corpus.lines(LINES);
    }

    Input[] inputs() {
        return Input.of(texts());
    }

    /** Asks the question once for each use from {@code from} up to {@code to}, going round the inputs. Sums the answers. */
    public long run(Regex compiled, Input[] inputs, int from, int to) {
        long sum = 0;
        for (int use = from, next = from % inputs.length; use < to; use++) {
            sum += question.ask(compiled, inputs[next]);
            next = next + 1 == inputs.length ? 0 : next + 1;
        }
        return sum;
    }

    long run(Regex compiled, Input[] inputs) {
        return run(compiled, inputs, 0, inputs.length);
    }

    /** Fails a benchmark whose engine is wrong. Called after timing, so that the JDK's run shapes no profile. */
    void verify(Regex compiled, Input[] inputs) {
        long actual = run(compiled, inputs);
        long expected = run(Contender.JDK.compile(regex), inputs);
        if (actual != expected) {
            throw new IllegalStateException(this + " gave " + actual + ", and " + expected + " on java.util.regex");
        }
    }

    private enum Question {
        MATCHES,
        FIND,
        CAPTURES,
        COUNT;

        int ask(Regex regex, Input input) {
            return switch (this) {
                case MATCHES -> regex.matches(input) ? 1 : 0;
                case FIND -> regex.find(input) ? 1 : 0;
                case CAPTURES -> regex.captures(input);
                case COUNT -> regex.count(input);
            };
        }
    }
}
