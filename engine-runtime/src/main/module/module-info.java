/** A fast and safe regular expression engine, with the API of {@code java.util.regex}. */
module dev.regop {
    // Only to learn the JVM's limit on metaspace.
    requires static java.management;
    // Only to report events while Flight Recorder runs.
    requires static jdk.jfr;

    exports dev.regop;
}
