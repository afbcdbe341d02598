package dev.regop.cli.compare;

import dev.regop.Matcher;
import dev.regop.Pattern;
import java.util.function.ToLongFunction;

/**
 * One engine with one pattern, ready to be timed.
 *
 * @param count the number of matches in a line
 */
record Contender(String name, ToLongFunction<String> count) {
    static final String JDK = "java.util.regex";

    static Contender of(String name, Pattern pattern) {
        return new Contender(name, line -> {
            long count = 0;
            for (Matcher matcher = pattern.matcher(line); matcher.find(); ) {
                count++;
            }
            return count;
        });
    }

    static Contender of(java.util.regex.Pattern pattern) {
        return new Contender(JDK, line -> {
            long count = 0;
            for (java.util.regex.Matcher matcher = pattern.matcher(line); matcher.find(); ) {
                count++;
            }
            return count;
        });
    }
}
