/**
 * Railroad diagrams. A {@link dev.regop.cli.diagram.PartReader} follows the engine's parser and notes the parts of a
 * pattern as they were typed, {@link dev.regop.cli.diagram.Layout} gives each a piece of track, and the tracks draw
 * themselves as SVG. No other package of the cli reads the engine's internals.
 */
@NullMarked
package dev.regop.cli.diagram;

import org.jspecify.annotations.NullMarked;
