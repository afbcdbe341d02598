package dev.regop.runtime.plan;

import dev.regop.ir.Mode;
import dev.regop.ir.text.Input;

/**
 * One kind of search of one kind of text.
 *
 * @param input the class of the text; the {@link Traffic} may know a narrower kind
 * @param inRegion whether the search may be confined to a part of the text
 * @param anyMatchWillDo whether the caller only wants to know if there is a match
 */
public record Request(Mode mode, Input input, boolean inRegion, boolean anyMatchWillDo) {}
