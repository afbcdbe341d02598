/** Prefilters, which rule out starts before an engine runs, and the scanners that they look for needles with. */
@NullMarked
package dev.regop.runtime.prefilter;

import org.jspecify.annotations.NullMarked;
