/** Where Unicode ends a word, a sentence or a line: Perl's {@code \b{wb}}, {@code \b{sb}} and {@code \b{lb}}. */
@NullMarked
package dev.regop.search.breaks;

import org.jspecify.annotations.NullMarked;
