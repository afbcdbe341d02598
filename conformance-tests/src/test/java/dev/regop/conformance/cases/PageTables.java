package dev.regop.conformance.cases;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the tables of the manual, whose examples are tests. */
public final class PageTables {
    private PageTables() {}

    /** The rows of every table whose header begins with these cells, each by the names of the columns. */
    public static List<Map<String, String>> rows(String page, String firstHeaders) throws IOException {
        List<Map<String, String>> rows = Arrays.stream(
                        Files.readString(Path.of("../docs", page)).split("(\\r?\\n){2,}", -1))
                .filter(block -> block.startsWith("| " + firstHeaders + " |"))
                .flatMap(table -> rowsOf(table.lines().map(PageTables::cells).toList()))
                .toList();
        assertFalse(rows.isEmpty(), page + " has no table headed " + firstHeaders);
        return rows;
    }

    private static Stream<Map<String, String>> rowsOf(List<List<String>> lines) {
        List<String> header = lines.get(0);
        return lines.stream()
                .skip(2)
                .map(row -> IntStream.range(0, header.size()).boxed().collect(Collectors.toMap(header::get, row::get)));
    }

    private static List<String> cells(String line) {
        return Arrays.stream(line.substring(1).split("(?<!\\\\)\\|", -1))
                .map(cell -> cell.strip().replace("\\|", "|").replaceAll("(`+)(.*?)\\1(?!`)", "$2"))
                .toList();
    }
}
