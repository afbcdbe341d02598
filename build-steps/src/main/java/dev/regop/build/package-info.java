/** Steps of the build. */
@NullMarked
package dev.regop.build;

import org.jspecify.annotations.NullMarked;
