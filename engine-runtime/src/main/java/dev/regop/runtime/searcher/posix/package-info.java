/** POSIX's rule for groups, applied to the span of a match that has been found. */
@NullMarked
package dev.regop.runtime.searcher.posix;

import org.jspecify.annotations.NullMarked;
