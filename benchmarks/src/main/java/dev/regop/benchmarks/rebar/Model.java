package dev.regop.benchmarks.rebar;

import dev.regop.Matcher;
import dev.regop.Pattern;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/**
 * One of rebar's kinds of benchmark, ready to run.
 *
 * @param work what is timed
 * @param count turns its result into the count that rebar checks, and is not timed
 */
record Model<T>(Supplier<T> work, ToLongFunction<T> count) {

    /** A matcher of a new pattern, after one search. */
    record FirstAnswer(Matcher matcher, boolean isFound) {}

    static Model<?> of(Klv request) {
        String name = request.text("model");
        String haystack = request.text("haystack");
        return switch (name) {
            case "compile" -> compiling(request, haystack);
            case "count" -> searching(request, pattern -> countMatches(pattern.matcher(haystack)));
            case "count-spans" -> searching(request, sumOfSpans(haystack));
            case "count-captures" -> searching(request, pattern -> countCaptures(pattern.matcher(haystack)));
            case "grep" -> searching(request, overLines(haystack, matcher -> matcher.find() ? 1 : 0));
            case "grep-captures" -> searching(request, overLines(haystack, Model::countCaptures));
            case "regex-redux" -> new Model<>(() -> RegexRedux.run(haystack, flags(request)), RegexRedux::verify);
            default -> throw new IllegalArgumentException("unknown model " + name);
        };
    }

    private static int flags(Klv request) {
        return (request.flag("case-insensitive") ? Pattern.CASE_INSENSITIVE : 0)
                | (request.flag("unicode") ? Pattern.UNICODE_CHARACTER_CLASS : 0);
    }

    private static Supplier<Pattern> compiler(Klv request) {
        String regex = request.text("pattern");
        int flags = flags(request);
        return () -> Pattern.compile(regex, flags);
    }

    /** The first search is timed too, since regop puts off most of compiling until then. */
    private static Model<FirstAnswer> compiling(Klv request, String haystack) {
        Supplier<Pattern> compiler = compiler(request);
        return new Model<>(
                () -> {
                    Matcher matcher = compiler.get().matcher(haystack);
                    return new FirstAnswer(matcher, matcher.find());
                },
                first -> first.isFound ? 1 + countMatches(first.matcher) : 0);
    }

    private static Model<Long> searching(Klv request, ToLongFunction<Pattern> search) {
        Pattern pattern = compiler(request).get();
        return new Model<>(() -> search.applyAsLong(pattern), Long::longValue);
    }

    static long countMatches(Matcher matcher) {
        long count = 0;
        while (matcher.find()) {
            count++;
        }
        return count;
    }

    private static long countCaptures(Matcher matcher) {
        long count = 0;
        while (matcher.find()) {
            for (int group = 0; group <= matcher.groupCount(); group++) {
                count += matcher.start(group) >= 0 ? 1 : 0;
            }
        }
        return count;
    }

    /** Rebar wants lengths in bytes of UTF-8. */
    private static ToLongFunction<Pattern> sumOfSpans(String haystack) {
        int[] bytesBefore = new int[haystack.length() + 1];
        for (int i = 0; i < haystack.length(); i++) {
            char c = haystack.charAt(i);
            bytesBefore[i + 1] = bytesBefore[i] + (c < 0x80 ? 1 : (c < 0x800 || Character.isSurrogate(c)) ? 2 : 3);
        }
        return pattern -> {
            long sum = 0;
            for (Matcher matcher = pattern.matcher(haystack); matcher.find(); ) {
                sum += bytesBefore[matcher.end()] - bytesBefore[matcher.start()];
            }
            return sum;
        };
    }

    /** Cutting the lines is part of what is timed. They end at LF or CR LF, and not at a lone CR. */
    private static ToLongFunction<Pattern> overLines(String haystack, ToLongFunction<Matcher> search) {
        return pattern -> {
            long sum = 0;
            int start = 0;
            while (start < haystack.length()) {
                int newline = haystack.indexOf('\n', start);
                int end = newline < 0 ? haystack.length() : newline;
                boolean hasReturn = end > start && haystack.charAt(end - 1) == '\r';
                sum += search.applyAsLong(pattern.matcher(haystack.substring(start, hasReturn ? end - 1 : end)));
                start = end + 1;
            }
            return sum;
        };
    }
}
