package dev.regop.cli.io;

/** The exit codes of grep, which every subcommand follows. */
public final class ExitCode {
    /** Done, and the answer is yes: a line matched, or the engines agree. */
    public static final int YES = 0;

    /** Done, and the answer is no. */
    public static final int NO = 1;

    /** Something could not be done. */
    public static final int TROUBLE = 2;

    private ExitCode() {}
}
