/** What the agent tells the operator. */
@NullMarked
package dev.regop.agent.report;

import org.jspecify.annotations.NullMarked;
