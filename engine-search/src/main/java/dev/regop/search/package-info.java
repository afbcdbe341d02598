/** The contracts that every engine and every prefilter implement, and the text that they search. */
@NullMarked
package dev.regop.search;

import org.jspecify.annotations.NullMarked;
