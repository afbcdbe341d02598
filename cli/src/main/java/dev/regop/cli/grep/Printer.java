package dev.regop.cli.grep;

/** A format for what grep finds. */
interface Printer {
    /** Comes before a line that does not follow the last one printed, if there is context. */
    void gap();

    void line(Line line);

    void count(String file, long lines);

    void fileName(String file);
}
