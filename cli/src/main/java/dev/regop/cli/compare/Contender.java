package dev.regop.cli.compare;

import dev.regop.MatchLimitException;
import dev.regop.Matcher;
import dev.regop.Pattern;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.regex.MatchResult;
import java.util.stream.Stream;

/**
 * One engine with one pattern.
 *
 * @param results every match in a line, for comparing answers
 * @param count the number of matches in a line, for timing
 */
record Contender(String name, Function<CharSequence, Stream<MatchResult>> results, ToLongFunction<String> count) {
    static final String JDK = "java.util.regex";

    static Contender of(String name, Pattern pattern) {
        return new Contender(name, line -> pattern.matcher(line).results(), line -> {
            long count = 0;
            for (Matcher matcher = pattern.matcher(line); matcher.find(); ) {
                count++;
            }
            return count;
        });
    }

    static Contender of(java.util.regex.Pattern pattern) {
        return new Contender(JDK, line -> pattern.matcher(line).results(), line -> {
            long count = 0;
            for (java.util.regex.Matcher matcher = pattern.matcher(line); matcher.find(); ) {
                count++;
            }
            return count;
        });
    }

    /** A crash is an answer too, but a limit that the user has set is not. */
    Answer answer(CharSequence line) {
        try {
            return Answer.of(results.apply(line));
        } catch (MatchLimitException e) {
            throw e;
        } catch (StackOverflowError | RuntimeException e) {
            return Answer.failed(e.getClass().getSimpleName());
        }
    }
}
