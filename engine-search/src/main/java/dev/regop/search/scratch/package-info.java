/** The one owner of scratch memory, and the one meter of work. */
@NullMarked
package dev.regop.search.scratch;

import org.jspecify.annotations.NullMarked;
