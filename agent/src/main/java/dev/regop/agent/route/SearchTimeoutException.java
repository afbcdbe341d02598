package dev.regop.agent.route;

import dev.regop.agent.report.Console;

/** Thrown out of a search with back-references that has run for longer than the option {@code timeout} allows. */
final class SearchTimeoutException extends RuntimeException {
    private static final long serialVersionUID = 1;

    SearchTimeoutException(String regex, long millis) {
        super("The regop agent stopped a search for " + Console.shown(regex) + " at its timeout of " + millis + " ms");
    }
}
