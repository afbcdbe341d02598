package dev.regop.cli.grep;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.regop.Matcher;
import dev.regop.cli.io.Terminal;
import dev.regop.cli.text.Utf8Bytes;
import java.util.HexFormat;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Prints one JSON object a line. Text goes straight from the input to the output, however long it is. */
final class JsonPrinter implements Printer {
    private final Terminal out;
    private final Query query;
    private final OutputOptions options;
    private final @Nullable Template template;

    JsonPrinter(Terminal out, Query query, OutputOptions options, @Nullable Template template) {
        this.out = out;
        this.query = query;
        this.options = options;
        this.template = template;
    }

    /** The line numbers show it. */
    @Override
    public void gap() {}

    @Override
    public void line(Line line) {
        begin(line.file());
        out.print(",\"line\":" + line.number());
        if (!line.selected()) {
            out.print(",\"context\":true");
        }
        if (!options.onlyMatching) {
            out.print(",\"text\":");
            printSlice(line, 0, line.end() - line.start());
        }
        out.print(",\"matches\":[");
        if (line.selected() != options.invert) {
            printMatches(line);
        }
        out.print("]}\n");
    }

    @Override
    public void count(String file, long lines) {
        begin(file);
        out.print(",\"count\":" + lines + "}\n");
    }

    @Override
    public void fileName(String file) {
        begin(file);
        out.print("}\n");
    }

    private void begin(String file) {
        out.print("{\"file\":");
        printString(file);
    }

    private void printMatches(Line line) {
        Matches matches = new Matches(query, line);
        String comma = "";
        int lastStart = 0;
        int column = 0;
        for (Matcher match = matches.next(); match != null; match = matches.next()) {
            column += codePoints(line, lastStart, match.start());
            lastStart = match.start();
            int end = column + codePoints(line, match.start(), match.end());
            out.print(comma + "{\"start\":" + column + ",\"end\":" + end + ",\"text\":");
            printSlice(line, match.start(), match.end());
            printGroups(match, line);
            if (template != null) {
                out.print(",\"replacement\":\"");
                template.write(match, line, this::printEscaped);
                out.print("\"");
            }
            out.print("}");
            comma = ",";
        }
    }

    private void printGroups(Matcher match, Line line) {
        out.print(",\"groups\":[");
        for (int group = 1; group <= match.groupCount(); group++) {
            out.print(group > 1 ? "," : "");
            printSlice(line, match.start(group), match.end(group));
        }
        out.print("],\"named\":{");
        String comma = "";
        for (String name : new TreeSet<>(match.namedGroups().keySet())) {
            out.print(comma);
            printString(name);
            out.print(":");
            printSlice(line, match.start(name), match.end(name));
            comma = ",";
        }
        out.print("}");
    }

    private static int codePoints(Line line, int from, int to) {
        int count = 0;
        for (int i = line.start() + from; i < line.start() + to; i++) {
            count += Utf8Bytes.isContinuation(line.bytes()[i]) ? 0 : 1;
        }
        return count;
    }

    private void printSlice(Line line, int start, int end) {
        if (start < 0) {
            out.print("null");
        } else {
            printString(line.bytes(), line.start() + start, line.start() + end);
        }
    }

    private void printString(String text) {
        byte[] utf8 = text.getBytes(UTF_8);
        printString(utf8, 0, utf8.length);
    }

    private void printString(byte[] utf8, int from, int to) {
        out.print("\"");
        printEscaped(utf8, from, to);
        out.print("\"");
    }

    private void printEscaped(byte[] utf8, int from, int to) {
        int printed = from;
        for (int i = from; i < to; i++) {
            byte b = utf8[i];
            if (b == '"' || b == '\\' || (b >= 0 && b < ' ')) {
                out.print(utf8, printed, i);
                out.print(escape(b));
                printed = i + 1;
            }
        }
        out.print(utf8, printed, to);
    }

    private static String escape(byte b) {
        return switch (b) {
            case '"' -> "\\\"";
            case '\\' -> "\\\\";
            case '\t' -> "\\t";
            case '\n' -> "\\n";
            default -> "\\u00" + HexFormat.of().toHexDigits(b);
        };
    }
}
