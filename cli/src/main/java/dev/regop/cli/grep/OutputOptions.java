package dev.regop.cli.grep;

import dev.regop.cli.io.Terminal;
import dev.regop.cli.io.UserError;
import java.util.Map;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** Which lines grep selects, and what it prints of them. */
final class OutputOptions {
    @Option(
            names = {"-v", "--invert-match"},
            description = "Select the lines that do not match.")
    boolean invert;

    @Option(
            names = {"-m", "--max-count"},
            paramLabel = "NUM",
            converter = LineCount.class,
            description = "Leave a file after this many selected lines.")
    long maxCount = -1;

    @Option(
            names = {"-a", "--text"},
            description = "Print the lines of binary files too.")
    boolean binaryAsText;

    @Option(
            names = {"-c", "--count"},
            description = "Print only how many lines of each file are selected.")
    boolean count;

    @Option(
            names = {"-l", "--files-with-matches"},
            description = "Print only the names of files with a selected line.")
    boolean listFiles;

    @Option(
            names = {"-q", "--quiet", "--silent"},
            description = "Print nothing, and stop at the first selected line.")
    boolean quiet;

    @Option(
            names = {"-n", "--line-number"},
            description = "Put the line number before each line.")
    boolean lineNumbers;

    @Option(
            names = {"-o", "--only-matching"},
            description = "Print each match that is not empty, not its whole line.")
    boolean onlyMatching;

    @Option(
            names = {"-A", "--after-context"},
            paramLabel = "NUM",
            converter = LineCount.class,
            description = "Also print this many lines after each selected one.")
    @Nullable
    Long after;

    @Option(
            names = {"-B", "--before-context"},
            paramLabel = "NUM",
            converter = LineCount.class,
            description = "Also print this many lines before each selected one.")
    @Nullable
    Long before;

    @Option(
            names = {"-C", "--context"},
            paramLabel = "NUM",
            converter = LineCount.class,
            description = "Also print this many lines on both sides. -NUM does the same.")
    @Nullable
    Long around;

    @Option(
            names = "--replace",
            paramLabel = "TEMPLATE",
            description = "Print this in place of each match. $1 and $${name} are groups. No file is changed.")
    @Nullable
    String replacement;

    @Option(names = "--json", description = "Print a JSON object for each line, with its matches and their groups.")
    boolean json;

    @Option(
            names = {"--color", "--colour"},
            paramLabel = "WHEN",
            arity = "0..1",
            preprocessor = OnlyAfterEquals.class,
            description = "always, never, or auto, the default: on a terminal, unless NO_COLOR is set.")
    String color = "auto";

    /** Null leaves it to the number of files. */
    private @Nullable Boolean fileNames;

    // Methods, so that the later of the two wins.
    @Option(
            names = {"-H", "--with-filename"},
            description = "Put the file's name before each line, even if there is one file.")
    void showFileNames(boolean given) {
        fileNames = given;
    }

    @Option(
            names = {"-h", "--no-filename"},
            description = "Never put the file's name before a line.")
    void hideFileNames(boolean given) {
        fileNames = !given;
    }

    void check() {
        long least = Math.min(context(null), Math.min(linesBefore(), linesAfter()));
        if (least < 0) {
            throw new UserError("the number of lines of context cannot be " + least);
        }
    }

    boolean printsLines() {
        return !count && !listFiles && !quiet;
    }

    boolean showsLineNumbers() {
        return printsLines() && (lineNumbers || json);
    }

    /** After this many selected lines, the rest of a file makes no difference. */
    long mostSelected() {
        return listFiles || quiet ? 1 : maxCount < 0 ? Long.MAX_VALUE : maxCount;
    }

    /** Tells whether the search of a file may end at {@code -m}, which says where the next reader is to go on. */
    boolean stopsAtMaxCount() {
        return maxCount >= 0 && !listFiles && !quiet;
    }

    boolean countsAll() {
        return count && mostSelected() == Long.MAX_VALUE;
    }

    boolean hasContext() {
        return printsLines() && (before != null || after != null || around != null);
    }

    long linesBefore() {
        return context(before);
    }

    long linesAfter() {
        return context(after);
    }

    private long context(@Nullable Long side) {
        return side != null ? side : around != null ? around : 0;
    }

    Printer printer(Terminal terminal, Query query, boolean severalFiles) {
        Template template = replacement == null ? null : new Template(replacement, query.patterns());
        boolean colored = isColored(terminal);
        return json
                ? new JsonPrinter(terminal, query, this, template)
                : new TextPrinter(
                        terminal, query, this, template, fileNames != null ? fileNames : severalFiles, colored);
    }

    private boolean isColored(Terminal terminal) {
        return switch (color) {
            case "always" -> true;
            case "never" -> false;
            case "auto" -> terminal.screens().wantsColor();
            default -> throw new UserError("--color must be always, never or auto, not '" + color + "'");
        };
    }

    /** In {@code --color error log}, the pattern is {@code error}. */
    static final class OnlyAfterEquals implements IParameterPreprocessor {
        @Override
        @SuppressWarnings("JdkObsolete") // The type is picocli's.
        public boolean preprocess(
                Stack<String> arguments, CommandSpec command, ArgSpec option, Map<String, Object> info) {
            if (!"=".equals(info.get("separator"))) {
                arguments.push("auto");
            }
            return false;
        }
    }
}
