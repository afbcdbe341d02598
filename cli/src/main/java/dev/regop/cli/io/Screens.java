package dev.regop.cli.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** Where the standard streams lead: above all, which of them a person is watching. */
public interface Screens {
    /** Tells whether standard output is a screen on which colour is welcome. */
    boolean wantsColor();

    /** Tells whether standard error is a screen on which a line can be redrawn. */
    boolean showsProgress();

    /** Tells whether standard output is a pipe, to which a write only fails once the reader has gone. */
    default boolean feedsPipe() {
        return false;
    }

    /** Tells whether standard output goes into this regular file. */
    default boolean isOutput(Path file) {
        return false;
    }

    /** Tells whether the command was started without a standard input. */
    default boolean lacksInput() {
        return false;
    }

    /** Answers that are given beforehand. */
    record Fixed(boolean wantsColor, boolean showsProgress) implements Screens {}

    /** The streams of this process. */
    final class OfProcess implements Screens {
        private static final int FILE_TYPE = 0xF000;
        private static final int PIPE = 0x1000;
        private static final int CHARACTER_DEVICE = 0x2000;
        private static final int REGULAR_FILE = 0x8000;
        private static final Path OPEN_FILES = Path.of("/dev/fd");
        private static final Path INPUT = Path.of("/dev/fd/0");
        private static final Path OUTPUT = Path.of("/dev/fd/1");
        private static final Path ERROR = Path.of("/dev/fd/2");

        @Override
        public boolean wantsColor() {
            String noColor = System.getenv("NO_COLOR");
            return (noColor == null || noColor.isEmpty()) && isScreen(OUTPUT);
        }

        @Override
        public boolean showsProgress() {
            return isScreen(ERROR);
        }

        @Override
        public boolean feedsPipe() {
            return typeOf(OUTPUT) == PIPE;
        }

        @Override
        public boolean isOutput(Path file) {
            return isSame(file, OUTPUT) && typeOf(OUTPUT) == REGULAR_FILE;
        }

        /** The first file that the JVM keeps open, its modules, then gets the number of standard input and no other. */
        @Override
        public boolean lacksInput() {
            Path modules = Path.of(System.getProperty("java.home"), "lib", "modules");
            if (!isSame(INPUT, modules)) {
                return false;
            }
            try (Stream<Path> open = Files.list(OPEN_FILES)) {
                return open.filter(file -> isSame(file, modules)).count() == 1;
            } catch (IOException e) {
                return true;
            }
        }

        /** Java has no isatty, and {@code System.console()} also asks about standard input, which is often a pipe. */
        private static boolean isScreen(Path stream) {
            return typeOf(stream) == CHARACTER_DEVICE
                    && !isSame(stream, Path.of("/dev/null"))
                    && !"dumb".equals(System.getenv("TERM"));
        }

        private static int typeOf(Path stream) {
            try {
                return (int) Files.getAttribute(stream, "unix:mode") & FILE_TYPE;
            } catch (IOException | UnsupportedOperationException e) {
                return 0; // Not Unix.
            }
        }

        private static boolean isSame(Path one, Path other) {
            try {
                return Files.isSameFile(one, other);
            } catch (IOException e) {
                return false;
            }
        }
    }
}
