package dev.regop.agent;

/** The JDK is not as the agent expects. */
final class UnknownJdk extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnknownJdk(String sign) {
        super("this JDK is unknown: " + sign);
    }
}
