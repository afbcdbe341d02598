/** The fused interpreter: a backtracker that needs no class of its own, so that HotSpot compiles it once for all patterns. */
@NullMarked
package dev.regop.runtime.searcher.fused;

import org.jspecify.annotations.NullMarked;
