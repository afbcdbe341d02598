package dev.regop.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Stream;

/** A kind of generated line. The same count always gives the same lines. */
public enum Corpus {
    /** Sentences of common words, with a name or a year now and then. */
    PROSE,
    /** Requests, in the manner of a web server's log. */
    LOG,
    /** E-mail addresses, of which one in eight is malformed. */
    EMAILS,
    /** UUIDs, of which one in eight is malformed. */
    UUIDS,
    /** What people type into a form: URLs, e-mail addresses and IP addresses, of which one in eight is malformed. */
    FIELDS,
    /** The User-Agent headers of browsers, programs and crawlers. */
    USER_AGENTS,
    /** Short Markdown documents, each of several lines. */
    MARKDOWN;

    private static final List<String> WORDS =
            words("the of and to a in that it was he for on with as his they at be this"
                    + " from have or by one had not but what all were when we there can an your which their said if do will"
                    + " each about how up out them then she many some so these would other into has more her two like him see"
                    + " time could no make than first been its who now people my made over did down only way find use may"
                    + " water long little very after words called just where most know through before morning evening"
                    + " walking nothing something window garden letter question remember important understanding");
    private static final List<String> NAMES = words("Lisbon Nairobi Osaka Quito Helsinki Toronto Jakarta Zagreb");
    private static final List<String> METHODS = words("GET GET GET GET POST PUT DELETE");
    private static final List<String> STATUSES = words("200 200 200 200 200 200 301 304 404 503");

    /** Each takes a major version and a build number. */
    private static final List<String> AGENTS = List.of(
            "Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/%d.0.%d.0 Safari/537.36",
            "Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/%1$d.0.0.0 Safari/537.36 Edg/%1$d.0.%2$d.0",
            "Mozilla/5.0 (Linux; Android 14; Pixel 8) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/%d.0.%d.0 Mobile Safari/537.36",
            "Mozilla/5.0 (Linux; Android 13; SM-A%2$d) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/%1$d.0.0.0 Mobile Safari/537.36",
            "Mozilla/5.0 (iPhone; CPU iPhone OS 17_4 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) CriOS/%d.0.%d.0 Mobile/15E148 Safari/604.1",
            "Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/17.%d Safari/605.1.%d",
            "Mozilla/5.0 (X11; Linux x86_64; rv:%1$d.0) Gecko/20100101 Firefox/%1$d.0",
            "Mozilla/5.0 (compatible; ExampleBot/%d.%d; +https://crawler.example/about)",
            "Shop/%d.%d CFNetwork/1494.0.7 Darwin/23.4.0",
            "okhttp/4.%d.%d");

    public List<String> lines(int count) {
        Random random = new Random(1);
        return Stream.generate(() -> line(random)).limit(count).toList();
    }

    private String line(Random random) {
        return switch (this) {
            case PROSE -> sentence(random);
            case LOG -> request(random);
            case EMAILS -> sometimesDamaged(email(random), random);
            case UUIDS -> sometimesDamaged(new UUID(random.nextLong(), random.nextLong()).toString(), random);
            case FIELDS -> sometimesDamaged(field(random), random);
            case USER_AGENTS ->
                String.format(Locale.ROOT, pick(AGENTS, random), random.nextInt(90, 140), random.nextInt(1000, 7000));
            case MARKDOWN -> document(random);
        };
    }

    private static String sentence(Random random) {
        StringBuilder sentence = new StringBuilder("And");
        for (int words = random.nextInt(6, 24); words > 0; words--) {
            int kind = random.nextInt(200);
            sentence.append(' ')
                    .append(kind == 0 ? pick(NAMES, random) : kind == 1 ? random.nextInt(1800, 2030) : word(random));
        }
        return sentence.append('.').toString();
    }

    private static String request(Random random) {
        return String.format(
                Locale.ROOT,
                "10.%d.%d.%d - - [2024-03-%02dT%02d:%02d:%02dZ] \"%s /%s/%s?id=%d HTTP/1.1\" %s %d",
                random.nextInt(256),
                random.nextInt(256),
                random.nextInt(256),
                random.nextInt(1, 32),
                random.nextInt(24),
                random.nextInt(60),
                random.nextInt(60),
                pick(METHODS, random),
                word(random),
                word(random),
                random.nextInt(100_000),
                pick(STATUSES, random),
                random.nextInt(50_000));
    }

    private static String email(Random random) {
        return word(random) + "." + word(random) + random.nextInt(100) + "@" + word(random) + ".example";
    }

    private static String field(Random random) {
        return switch (random.nextInt(3)) {
            case 0 -> url(random);
            case 1 -> email(random) + ".org";
            default -> "10." + random.nextInt(256) + "." + random.nextInt(256) + "." + random.nextInt(256);
        };
    }

    private static String url(Random random) {
        return "https://" + word(random) + ".example.org/" + word(random) + "/" + word(random) + "?id="
                + random.nextInt(100_000);
    }

    private static String document(Random random) {
        StringBuilder document = new StringBuilder("# " + pick(NAMES, random));
        for (int blocks = random.nextInt(2, 6); blocks > 0; blocks--) {
            document.append("\n\n")
                    .append(
                            switch (random.nextInt(6)) {
                                case 0 -> "- " + sentence(random) + "\n- **" + word(random) + "** " + sentence(random);
                                case 1 -> "> " + sentence(random) + " <" + email(random) + ">";
                                case 2 -> "```\n" + request(random) + "\n```";
                                case 3 -> sentence(random) + " See [" + word(random) + "](" + url(random) + ").";
                                default ->
                                    sentence(random) + " *" + word(random) + "* &amp; `" + word(random) + "`\n"
                                            + sentence(random);
                            });
        }
        return document.toString();
    }

    private static String sometimesDamaged(String line, Random random) {
        StringBuilder damaged = new StringBuilder(line);
        if (random.nextInt(8) == 0) {
            damaged.setCharAt(random.nextInt(line.length()), ' ');
        }
        return damaged.toString();
    }

    /** Favours the start of the list, as language favours its commonest words. */
    private static String word(Random random) {
        return WORDS.get(random.nextInt(1 + random.nextInt(WORDS.size())));
    }

    private static String pick(List<String> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static List<String> words(String text) {
        return List.of(text.split(" ", -1));
    }
}
