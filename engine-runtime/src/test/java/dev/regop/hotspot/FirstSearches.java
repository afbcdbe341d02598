package dev.regop.hotspot;

import dev.regop.Matcher;
import dev.regop.Pattern;

/** A program that compiles everyday patterns and uses each twice. It prints the name of each stage as it begins. */
final class FirstSearches {
    static final String COMPILE = "stage: compile";
    static final String FIRST = "stage: first search";
    static final String SECOND = "stage: second search";
    static final String END = "stage: end";

    private static final String TEXT = "On 2024-05-17, ann@example.org wrote: GET /index.html took 35 ms, the the end";

    private static final String[] REGEXES = {
        "example",
        "\\d+",
        "(\\w+)@(\\w+)\\.org",
        "(?<year>\\d{4})-\\d\\d-\\d\\d",
        "\\b(?:GET|POST|PUT) /\\S*",
        "(?i)took [0-9]+ MS",
        "^On.*?end$",
        "[^,\\s]+(?=,)",
        "(?<=: )[A-Z]+",
        "(\\w+) \\1",
        "(?:[a-z]+\\.)+html?",
    };

    private FirstSearches() {}

    public static void main(String[] args) {
        Pattern[] patterns = new Pattern[REGEXES.length];
        System.out.println(COMPILE);
        for (int i = 0; i < patterns.length; i++) {
            patterns[i] = Pattern.compile(REGEXES[i]);
        }
        System.out.println(FIRST);
        search(patterns);
        System.out.println(SECOND);
        search(patterns);
        System.out.println(END);
        // Shows that the log would have had a lambda of regop's.
        Runnable control = () -> {};
        control.run();
    }

    private static void search(Pattern[] patterns) {
        for (Pattern pattern : patterns) {
            Matcher matcher = pattern.matcher(TEXT);
            if (!matcher.find()
                    || matcher.group().isEmpty()
                    || pattern.matcher(TEXT.substring(1)).matches()) {
                throw new AssertionError(pattern);
            }
        }
    }
}
