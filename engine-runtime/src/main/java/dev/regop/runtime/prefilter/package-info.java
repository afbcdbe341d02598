/** Start search: finds the places where a match can begin, faster than a matcher could try them. */
@NullMarked
package dev.regop.runtime.prefilter;

import org.jspecify.annotations.NullMarked;
