package dev.regop.cli.compare;

import dev.regop.cli.classes.FileKind;
import dev.regop.cli.io.Source;
import dev.regop.cli.io.UserError;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the operands of {@code regop check} stand for: a list or any number of files with classes, and then a sample.
 *
 * @param classes none if the first operand is a list
 */
record Operands(List<Source> classes, @Nullable String sample) {
    static Operands of(List<String> names) {
        List<Source> classes = names.stream()
                .map(name -> new Source(name, null))
                .takeWhile(source -> FileKind.of(source) != FileKind.OTHER)
                .toList();
        List<String> rest = names.subList(Math.max(1, classes.size()), names.size());
        if (rest.size() > 1) {
            requireExists(new Source(names.get(classes.size()), null));
            throw new UserError(
                    classes.isEmpty()
                            ? rest.get(1) + ": only one sample may follow a list of patterns"
                            : rest.get(0) + ": this is no jar, folder or class file, and a sample has to come last");
        }
        return new Operands(classes, rest.isEmpty() ? null : rest.get(0));
    }

    /** A folder whose name is mistyped would otherwise be blamed for being a list or a sample. */
    private static void requireExists(Source source) {
        Path path = source.path();
        if (path != null && Files.notExists(path)) {
            throw source.failure(new NoSuchFileException(source.name()));
        }
    }
}
