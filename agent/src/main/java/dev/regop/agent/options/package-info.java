/** What the operator has asked for. */
@NullMarked
package dev.regop.agent.options;

import org.jspecify.annotations.NullMarked;
