package dev.regop.parser.jdk;

import dev.regop.parser.descent.GroupKind;

/**
 * A group whose end has not been read yet.
 *
 * @param number the number of a capturing group
 * @param outerFlags the flags that come back into force after the group
 * @param before what had been read before the group, to tell what it holds
 */
record OpenGroup(GroupKind kind, int number, int outerFlags, Loops.Tally before) {}
