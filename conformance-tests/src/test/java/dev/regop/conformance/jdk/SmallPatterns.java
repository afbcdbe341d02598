package dev.regop.conformance.jdk;

import dev.regop.conformance.model.Input;
import dev.regop.conformance.model.Regex;
import dev.regop.conformance.model.Tally;
import dev.regop.ir.Mode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Compares regop with the JDK on every small pattern, in every kind of search of every short string. */
public final class SmallPatterns {
    private static final List<String> ATOMS = List.of("a", "b", ".", "", "^", "$", "\\b", "\\1");
    private static final List<String> WRAPPERS = List.of(
            "(X)",
            "(?>X)",
            "(?=X)",
            "(?!X)",
            "(?<=X)",
            "(?<!X)",
            "(X)*",
            "(?:X)*",
            "(?:X)+?",
            "(?:X)?",
            "(?:X)*+",
            "(?:X){2}");
    private static final List<String> LETTERS = List.of("a", "b", "\n");

    private SmallPatterns() {}

    /** Tries the patterns of up to {@code nodes} nodes on the strings of up to {@code length} chars. */
    public static Tally run(int nodes, int length) {
        List<Input> inputs = IntStream.rangeClosed(0, length)
                .boxed()
                .flatMap(SmallPatterns::strings)
                .flatMap(text -> Arrays.stream(Mode.values()).map(mode -> Input.whole(text, mode)))
                .toList();
        Tally tally = new Tally();
        IntStream.rangeClosed(1, nodes)
                .boxed()
                .flatMap(SmallPatterns::patterns)
                .distinct()
                .filter(text -> tally.failures().size() < 10)
                .forEach(text -> Comparison.run(new Regex(text), inputs::stream, tally));
        Caps.enforce(tally, inputs.size());
        return tally;
    }

    private static Stream<String> strings(int length) {
        return length == 0
                ? Stream.of("")
                : strings(length - 1).flatMap(start -> LETTERS.stream().map(start::concat));
    }

    private static Stream<String> patterns(int nodes) {
        if (nodes == 1) {
            return ATOMS.stream();
        }
        Stream<String> wrapped =
                patterns(nodes - 1).flatMap(body -> WRAPPERS.stream().map(wrapper -> wrapper.replace("X", body)));
        Stream<String> paired = IntStream.range(1, nodes - 1)
                .boxed()
                .flatMap(size -> patterns(size)
                        .flatMap(left -> patterns(nodes - 1 - size)
                                .flatMap(right -> Stream.of(left + right, "(?:" + left + "|" + right + ")"))));
        return Stream.concat(wrapped, paired);
    }
}
