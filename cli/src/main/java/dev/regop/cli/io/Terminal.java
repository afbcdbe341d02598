package dev.regop.cli.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** The three standard streams. Output is UTF-8 with {@code \n} line ends, whatever the locale and the platform. */
public final class Terminal {
    private static final int BUFFER_BYTES = 1 << 16;

    private final InputStream in;
    private final OutputStream out;
    private final PrintStream err;
    private final Screens screens;
    private boolean outputFailed;

    /** Streams of which none is a screen. */
    public Terminal(InputStream in, OutputStream out, OutputStream err) {
        this(in, out, err, new Screens.Fixed(false, false));
    }

    public Terminal(InputStream in, OutputStream out, OutputStream err, Screens screens) {
        this.screens = screens;
        this.in = in;
        this.out = new BufferedOutputStream(out, BUFFER_BYTES);
        this.err = new PrintStream(err, true, UTF_8);
    }

    InputStream input() {
        return in;
    }

    public Screens screens() {
        return screens;
    }

    public void print(String text) {
        byte[] utf8 = text.getBytes(UTF_8);
        print(utf8, 0, utf8.length);
    }

    public void print(byte[] utf8, int from, int to) {
        try {
            out.write(utf8, from, to - from);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    public void printLine(String line) {
        print(line);
        print("\n");
    }

    /** Does nothing once a write has failed, so that the failure is reported once. */
    public void flush() {
        try {
            if (!outputFailed) {
                out.flush();
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Writes a message to standard error. */
    public void complain(String message) {
        printToError("regop: " + message + "\n");
    }

    /** Writes to standard error at once, and adds nothing. */
    public void printToError(String text) {
        err.print(text);
        err.flush();
    }

    private WriteFailure failure(IOException cause) {
        outputFailed = true;
        // The JDK gives no error code, and its message is in the language of the locale.
        return new WriteFailure(cause, "Broken pipe".equals(cause.getMessage()) || screens.feedsPipe());
    }

    /** Standard output cannot be written. Unlike a file that cannot be read, this ends the command. */
    public static final class WriteFailure extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final boolean closedPipe;

        private WriteFailure(IOException cause, boolean closedPipe) {
            super("write error: " + cause.getMessage(), cause);
            this.closedPipe = closedPipe;
        }

        public boolean isClosedPipe() {
            return closedPipe;
        }
    }
}
