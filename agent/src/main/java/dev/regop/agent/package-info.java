/** Starts the agent: reads its options, joins it to java.util.regex, and tests the joint. */
@NullMarked
package dev.regop.agent;

import org.jspecify.annotations.NullMarked;
