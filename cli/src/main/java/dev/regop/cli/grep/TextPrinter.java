package dev.regop.cli.grep;

import dev.regop.Matcher;
import dev.regop.cli.io.Terminal;
import org.jspecify.annotations.Nullable;

/** Prints as GNU grep does, in its default colours. */
final class TextPrinter implements Printer {
    // Erasing to the end of the line keeps a background colour from spilling when the screen scrolls.
    private static final String MATCH = "\033[01;31m\033[K";
    private static final String FILE = "\033[35m\033[K";
    private static final String NUMBER = "\033[32m\033[K";
    private static final String SEPARATOR = "\033[36m\033[K";
    private static final String PLAIN = "\033[m\033[K";

    private final Terminal out;
    private final Query query;
    private final OutputOptions options;
    private final @Nullable Template template;
    private final boolean fileNames;
    private final boolean colored;
    private boolean begun;

    TextPrinter(
            Terminal out,
            Query query,
            OutputOptions options,
            @Nullable Template template,
            boolean fileNames,
            boolean colored) {
        this.out = out;
        this.query = query;
        this.options = options;
        this.template = template;
        this.fileNames = fileNames;
        this.colored = colored;
    }

    @Override
    public void gap() {
        if (begun) {
            paint(SEPARATOR, "--");
            out.print("\n");
        }
        begun = true;
    }

    @Override
    public void line(Line line) {
        boolean matches = line.selected() != options.invert;
        if (!options.onlyMatching) {
            printWhole(line, matches && (colored || template != null));
        } else if (matches) {
            printMatches(line);
        }
    }

    @Override
    public void count(String file, long lines) {
        if (fileNames) {
            paint(FILE, file);
            paint(SEPARATOR, ":");
        }
        out.printLine(Long.toString(lines));
    }

    @Override
    public void fileName(String file) {
        paint(FILE, file);
        out.print("\n");
    }

    private void printWhole(Line line, boolean showMatches) {
        printHead(line);
        int printed = line.start();
        if (showMatches) {
            Matches matches = new Matches(query, line);
            for (Matcher match = matches.next(); match != null; match = matches.next()) {
                out.print(line.bytes(), printed, line.start() + match.start());
                if (match.end() > match.start() || template != null) {
                    printMatch(match, line);
                }
                printed = line.start() + match.end();
            }
        }
        out.print(line.bytes(), printed, line.end() + 1);
    }

    private void printMatches(Line line) {
        Matches matches = new Matches(query, line);
        for (Matcher match = matches.next(); match != null; match = matches.next()) {
            if (match.end() > match.start()) {
                printHead(line);
                printMatch(match, line);
                out.print("\n");
            }
        }
    }

    private void printHead(Line line) {
        String separator = line.selected() ? ":" : "-";
        if (fileNames) {
            paint(FILE, line.file());
            paint(SEPARATOR, separator);
        }
        if (options.lineNumbers) {
            paint(NUMBER, Long.toString(line.number()));
            paint(SEPARATOR, separator);
        }
    }

    private void printMatch(Matcher match, Line line) {
        setColor(MATCH);
        if (template == null) {
            out.print(line.bytes(), line.start() + match.start(), line.start() + match.end());
        } else {
            template.write(match, line, out::print);
        }
        setColor(PLAIN);
    }

    private void paint(String color, String text) {
        setColor(color);
        out.print(text);
        setColor(PLAIN);
    }

    private void setColor(String color) {
        if (colored) {
            out.print(color);
        }
    }
}
