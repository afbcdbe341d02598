/** Reads files as people save them, in any encoding and with any line ends, as plain UTF-8. */
@NullMarked
package dev.regop.cli.text;

import org.jspecify.annotations.NullMarked;
