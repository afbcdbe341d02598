/**
 * Programs that are timed in a JVM of their own. They read their inputs from files, and use no lambda, stream or
 * formatter before the clock starts: any of those would warm parts of the JDK that an engine has to pay for.
 */
@NullMarked
package dev.regop.benchmarks.fresh;

import org.jspecify.annotations.NullMarked;
