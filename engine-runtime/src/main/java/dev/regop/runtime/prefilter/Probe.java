package dev.regop.runtime.prefilter;

import java.util.List;
import java.util.stream.Stream;

/** Three columns that some of a needle's words all pass. A short needle has one of them twice. */
public record Probe(Column first, Column second, Column third) {
    public static Probe of(List<Column> columns) {
        return new Probe(columns.get(0), columns.get(Math.min(1, columns.size() - 1)), columns.get(columns.size() - 1));
    }

    @Override
    public String toString() {
        return Stream.of(first, second, third)
                .map(Column::index)
                .distinct()
                .toList()
                .toString();
    }
}
