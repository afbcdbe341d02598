package dev.regop.benchmarks.cliffs;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A part of an everyday pattern, and a text that it matches. */
public record Piece(String regex, String sample) {
    private static final List<Piece> SETS = List.of(
            new Piece("\\d", "7"),
            new Piece("\\w", "k"),
            new Piece("\\s", " "),
            new Piece("\\S", "%"),
            new Piece("\\W", "-"),
            new Piece(".", "x"),
            new Piece("[a-z]", "e"),
            new Piece("[A-Z]", "Q"),
            new Piece("[A-Za-z0-9_.-]", "m"),
            new Piece("[0-9a-f]", "c"),
            new Piece("[^,]", "t"),
            new Piece("[^\"]", "u"),
            new Piece("[^\\s/]", "v"),
            new Piece("\\p{L}", "ж"),
            new Piece("\\p{Lu}", "É"),
            new Piece("[\\p{L}\\p{N}]", "ü"),
            new Piece("[а-я]", "д"));

    private static final List<String> WORDS = List.of(
            "the",
            "and",
            "error",
            "GET",
            "id",
            "http",
            "something",
            "Lisbon",
            "200",
            "password",
            "привет",
            "naïve",
            "e",
            "x");

    private static final List<String> MARKS = List.of("=", ":", "/", ",", "-", " ", "@", "\"", ".", "<", ";");
    private static final List<String> EDGES = List.of("\\b", "\\b", "^", "$", "\\B");
    private static final int DEEPEST = 2;

    static Piece draw(SplittableRandom random, int depth) {
        int kind = random.nextInt(depth < DEEPEST ? 100 : 70);
        if (kind < 32) {
            return run(pick(SETS, random), random);
        }
        if (kind < 64) {
            String text = pick(kind < 48 ? WORDS : MARKS, random);
            return new Piece(text.replace(".", "\\."), text);
        }
        if (kind < 70) {
            return new Piece(pick(EDGES, random), "");
        }
        if (kind < 78) {
            return wordList(random);
        }
        Piece body = row(random, depth + 1);
        return kind < 90 ? group(body, random, depth) : look(body, random);
    }

    private static Piece run(Piece set, SplittableRandom random) {
        int count = logUniform(2, random.nextInt(4) == 0 ? 5000 : 20, random);
        int least = random.nextInt(3);
        String greed = pick(List.of("", "", "", "", "?", "+"), random);
        return switch (random.nextInt(8)) {
            case 0 -> set;
            case 1 -> new Piece(set.regex + "?", set.sample);
            case 2 -> new Piece(set.regex + "*" + greed, set.sample.repeat(3));
            case 3, 4 -> new Piece(set.regex + "+" + greed, set.sample.repeat(4));
            case 5 -> new Piece(set.regex + "{" + count + "}", set.sample.repeat(count));
            default -> new Piece(set.regex + "{" + least + "," + count + "}" + greed, set.sample.repeat(2));
        };
    }

    private static Piece wordList(SplittableRandom random) {
        int count = logUniform(2, random.nextInt(5) == 0 ? 3000 : 12, random);
        List<String> words = Stream.generate(() -> random.nextInt(count) < 2 ? pick(WORDS, random) : word(random))
                .limit(count)
                .toList();
        return new Piece("(?:" + String.join("|", words) + ")", pick(words, random));
    }

    /** A made-up word of common letters. */
    public static String word(SplittableRandom random) {
        StringBuilder word = new StringBuilder();
        for (int left = random.nextInt(4, 10); left > 0; left--) {
            word.append("etaoinsrhldcumfpgwybvk".charAt(random.nextInt(1 + random.nextInt(22))));
        }
        return word.toString();
    }

    private static Piece row(SplittableRandom random, int depth) {
        return join(Stream.generate(() -> draw(random, depth))
                .limit(random.nextInt(1, 4))
                .toList());
    }

    static Piece join(List<Piece> pieces) {
        return new Piece(
                pieces.stream().map(Piece::regex).collect(Collectors.joining()),
                pieces.stream().map(Piece::sample).collect(Collectors.joining()));
    }

    private static Piece group(Piece body, SplittableRandom random, int depth) {
        String choice = random.nextInt(3) == 0 ? "|" + row(random, depth + 1).regex : "";
        String repeat = pick(List.of("", "", "", "?", "*", "+", "{1,3}", "{1,50}"), random);
        return new Piece(
                pick(List.of("(", "(", "(?:", "(?:", "(?>"), random) + body.regex + choice + ")" + repeat, body.sample);
    }

    private static Piece look(Piece body, SplittableRandom random) {
        String word = pick(WORDS, random);
        String gap = pick(List.of("", "\\s?", ".{0," + logUniform(2, 2000, random) + "}"), random);
        return switch (random.nextInt(5)) {
            case 0 -> new Piece("(?=" + gap + body.regex + ")", body.sample);
            case 1 -> new Piece("(?=.*" + body.regex + ")", body.sample);
            case 2 -> new Piece("(?!" + gap + body.regex + ")", "");
            case 3 -> new Piece("(?<=" + word + gap + ")", word);
            default -> new Piece("(?<!" + word + gap + ")", "");
        };
    }

    static int logUniform(int least, int most, SplittableRandom random) {
        return (int) Math.round(least * Math.pow((double) most / least, random.nextDouble()));
    }

    static <T> T pick(List<T> choices, SplittableRandom random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
