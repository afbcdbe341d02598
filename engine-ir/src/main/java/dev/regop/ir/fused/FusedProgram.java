package dev.regop.ir.fused;

import org.jspecify.annotations.Nullable;

/**
 * A tree as a graph of steps.
 *
 * @param retried by their numbers, the steps that can leave a frame
 * @param groupRegisters the first registers: the start and the end of each group
 * @param reachBehind no step reads more units than this before the start of an attempt
 * @param prefix every match begins with these units
 * @param isAnchored whether only the start of the input can match
 * @param size the number of steps
 */
@SuppressWarnings("ArrayRecordComponent") // never compared
public record FusedProgram(
        Step entry,
        Step[] retried,
        int groupRegisters,
        int registers,
        int reachBehind,
        @Nullable String prefix,
        boolean isAnchored,
        int size) {}
