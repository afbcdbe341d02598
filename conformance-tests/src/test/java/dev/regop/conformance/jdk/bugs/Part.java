package dev.regop.conformance.jdk.bugs;

import dev.regop.ir.text.Anchor;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.tree.Node;
import dev.regop.parser.descent.Quantifier;
import java.util.List;
import java.util.stream.Stream;

/** A piece of a pattern as it is spelled. The JDK's bugs turn on things that regop's tree leaves out. */
sealed interface Part {
    default List<Part> children() {
        return List.of();
    }

    /** This part and all inside it. */
    default Stream<Part> all() {
        return Stream.concat(Stream.of(this), children().stream().flatMap(Part::all));
    }

    /** Literal characters side by side, each as the set of its cases. */
    record Word(List<CodePointSet> characters, Atom spelled) implements Part {}

    /** A class, or a literal character that stands alone. */
    record One(CharacterSet set) implements Part {}

    /** A class under CANON_EQ. */
    record Composed(CharacterSet set) implements Part {}

    record Assertion(Anchor anchor) implements Part {}

    record Boundary(Node.Boundary node) implements Part {}

    record BackReference(Node.BackReference node) implements Part {}

    enum Escape implements Part {
        LINE_BREAK,
        CLUSTER,
        GRAPHEME_BOUNDARY,
        REFERENCE_TO_NO_GROUP
    }

    record Sequence(List<Part> children) implements Part {}

    record Branch(List<Part> children) implements Part {}

    sealed interface Wrapper extends Part {
        Part body();

        @Override
        default List<Part> children() {
            return List.of(body());
        }
    }

    /** The number of {@code (?:x)} is 0. */
    record Group(int number, Part body) implements Wrapper {}

    record Atomic(Part body) implements Wrapper {}

    record Ahead(boolean negated, Part body) implements Wrapper {}

    /** A lookbehind is {@code beforeSurrogate} if the pattern has a raw surrogate or pair in or after it. */
    record Behind(boolean negated, Part body, boolean beforeSurrogate) implements Wrapper {}

    record Repeat(Part body, Quantifier count) implements Wrapper {}
}
