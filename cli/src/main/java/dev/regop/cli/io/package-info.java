/** What every subcommand reads and writes: files, the standard streams, errors and exit codes. */
@NullMarked
package dev.regop.cli.io;

import org.jspecify.annotations.NullMarked;
