/** The interpreter, which runs every pattern and defines the answers, and the memo that makes it linear. */
@NullMarked
package dev.regop.runtime.searcher.interpret;

import org.jspecify.annotations.NullMarked;
