package dev.regop.cli.grep;

/**
 * A line to print: UTF-8 from {@code start} up to the LF at {@code end}.
 *
 * @param number right only if the output shows it
 * @param selected false for a line of context
 */
@SuppressWarnings("ArrayRecordComponent") // A view of the window, never compared. A line may be too long to copy.
record Line(String file, long number, boolean selected, byte[] bytes, int start, int end) {}
