/** Decides which engine runs each search, and runs it there. */
@NullMarked
package dev.regop.agent.route;

import org.jspecify.annotations.NullMarked;
