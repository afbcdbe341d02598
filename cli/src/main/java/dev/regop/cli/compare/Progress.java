package dev.regop.cli.compare;

import dev.regop.cli.io.Terminal;

/** One line on standard error that says what is under way, if a person is watching. Closing it wipes the line. */
final class Progress implements AutoCloseable {
    /** Back to the first column, and erase from there. */
    private static final String WIPE = "\r\u001B[K";

    private final Terminal terminal;
    private final String prefix;
    private final boolean watched;

    Progress(Terminal terminal, String prefix) {
        this.terminal = terminal;
        this.prefix = prefix;
        this.watched = terminal.screens().showsProgress();
    }

    /** The text has to be short, since a line that wraps cannot be wiped. */
    void show(String text) {
        if (watched) {
            terminal.printToError(WIPE + prefix + text);
        }
    }

    @Override
    public void close() {
        if (watched) {
            terminal.printToError(WIPE);
        }
    }
}
