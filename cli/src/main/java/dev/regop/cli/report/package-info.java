/** {@code regop report}, which sums up the report of the Java agent. */
@NullMarked
package dev.regop.cli.report;

import org.jspecify.annotations.NullMarked;
