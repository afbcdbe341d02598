package dev.regop.cli.io;

/** A problem that the user can mend. Its message is all that is shown. */
public final class UserError extends RuntimeException {
    public static final String OUT_OF_MEMORY = "out of memory; give the JVM more, as in JDK_JAVA_OPTIONS=-Xmx4g";

    private static final long serialVersionUID = 1;

    public UserError(String message) {
        super(message);
    }

    public UserError(String message, Throwable cause) {
        super(message, cause);
    }
}
