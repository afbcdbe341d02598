package dev.regop.cli.diagram;

import dev.regop.ir.tree.Node.Greed;
import java.util.List;

/** One part of a pattern as it was typed. The engine's tree will not do: it has lost the flags and spelled escapes out. */
sealed interface Part {
    Part NOTHING = new Sequence(List.of());

    /** What a part is for, which decides its colour. */
    enum Role {
        LITERAL,
        /** One character of several, or a unit such as {@code \X}. */
        SET,
        /** A test that consumes nothing. */
        POSITION,
        /** A capturing group, or what refers to one. */
        CAPTURE,
        /** Flags, verbs and whatever else steers the search. */
        CONTROL
    }

    /** Characters that match themselves, without the backslashes or the quoting that they were typed with. */
    record Text(String characters) implements Part {}

    /** Pattern text with no parts of its own, and a few words on what it means, or none. */
    record Atom(Role role, String text, String caption) implements Part {}

    record Sequence(List<Part> items) implements Part {}

    record Choice(List<Part> choices) implements Part {}

    record Repeat(Part body, int min, int max, Greed greed) implements Part {}

    record Group(Role role, String label, Part body) implements Part {}
}
