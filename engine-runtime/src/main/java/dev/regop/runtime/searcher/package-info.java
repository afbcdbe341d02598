/** Turns a plan into a searcher: the ways of joining engines are here, and the engines in the folders below. */
@NullMarked
package dev.regop.runtime.searcher;

import org.jspecify.annotations.NullMarked;
