package dev.regop.cli.compare;

/** A form in which {@code regop check} prints. */
interface CheckOutput {
    /** Called as soon as a pattern has been checked. */
    default void checked(Report report) {}

    void finish(Summary summary);
}
