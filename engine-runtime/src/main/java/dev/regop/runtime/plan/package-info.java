/** Every choice of how a search runs. It starts at {@link dev.regop.runtime.plan.Planner}, and knows no engine. */
@NullMarked
package dev.regop.runtime.plan;

import org.jspecify.annotations.NullMarked;
