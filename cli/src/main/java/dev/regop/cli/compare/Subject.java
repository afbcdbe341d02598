package dev.regop.cli.compare;

import dev.regop.cli.pattern.Place;
import java.util.List;

/**
 * A pattern to check.
 *
 * @param flags those that a class gives it, beside which the options may ask for more
 * @param places at least one
 */
record Subject(String regex, int flags, List<Place> places) {}
