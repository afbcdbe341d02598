package dev.regop.jit;

import dev.regop.ir.study.Study;
import dev.regop.ir.text.Input;
import dev.regop.search.StartSearch;

/**
 * What to generate code for.
 *
 * @param inRegions whether the code must heed a region and its bounds. If not, it searches all of any text
 */
public record Job(Study study, StartSearch starts, Input input, boolean inRegions, Metering meter) {}
