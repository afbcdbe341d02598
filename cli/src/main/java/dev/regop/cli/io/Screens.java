package dev.regop.cli.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Which of the standard streams a person is watching. */
public interface Screens {
    /** Output goes to files or pipes. */
    Screens NONE = new Fixed(false, false);

    /** Tells whether standard output is a screen on which colour is welcome. */
    boolean wantsColor();

    /** Tells whether standard error is a screen on which a line can be redrawn. */
    boolean showsProgress();

    /** Answers that are given beforehand. */
    record Fixed(boolean wantsColor, boolean showsProgress) implements Screens {}

    /** The streams of this process. */
    final class OfProcess implements Screens {
        private static final int FILE_TYPE = 0xF000;
        private static final int CHARACTER_DEVICE = 0x2000;

        @Override
        public boolean wantsColor() {
            String noColor = System.getenv("NO_COLOR");
            return (noColor == null || noColor.isEmpty()) && isScreen("/dev/fd/1");
        }

        @Override
        public boolean showsProgress() {
            return isScreen("/dev/fd/2");
        }

        /** Java has no isatty, and {@code System.console()} also asks about standard input, which is often a pipe. */
        private static boolean isScreen(String stream) {
            try {
                Path path = Path.of(stream);
                return ((int) Files.getAttribute(path, "unix:mode") & FILE_TYPE) == CHARACTER_DEVICE
                        && !Files.isSameFile(path, Path.of("/dev/null"))
                        && !"dumb".equals(System.getenv("TERM"));
            } catch (IOException | UnsupportedOperationException e) {
                return false; // Not Unix.
            }
        }
    }
}
