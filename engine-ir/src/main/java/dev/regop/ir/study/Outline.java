package dev.regop.ir.study;

import dev.regop.ir.text.Encoding;
import dev.regop.ir.tree.Node;
import java.util.ArrayList;
import java.util.List;

/**
 * What a tree says about the text of its matches, and nothing else: the one analysis of required literals.
 *
 * <p>A scan for literal text is far faster than an attempt at each start, so a search wants to know what text a match
 * cannot do without. Groups, anchors, greed and verbs have no say in that. The {@link LiteralExtractor} leaves them
 * out, and what remains is a row of {@link Piece}s that every match passes through, each with its length. An outline
 * fits every match and much else, so it is only ever read and never run. Each user takes its own view of it:
 *
 * <pre>
 * pattern          ^(GET|PUT) /(\w+)\.html?$
 * outline          ("GET" | "PUT")  " /"  [\w]{1,inf}  ".htm"  ("l" | nothing)
 *
 * RequiredStrings  anchored "T /" at 2, floating ".htm" at 6..inf      for a first search, by indexOf
 * Needle           "GET /[\w]" or "PUT /[\w]" at 0, " /[\w]" at 3, ... for a hot search, by any scanner
 * Ending           [ht] [mt] [lm]                                      for a look at the end of the input
 * RequiredWords    ("get /" | "put /") &amp; ".htm"                        for a set of patterns
 * </pre>
 *
 * <p>The anchored and the floating string are Perl's (perlreguts). Words that grow until they are inexact are those of
 * rust/regex ({@code regex-syntax/src/hir/literal.rs}), and the formula is RE2's ({@code filtered_re2.h}).
 */
public final class Outline {
    private final Encoding encoding;
    private final List<Piece> pieces;
    private List<Outline> lookarounds = List.of();
    private Length units = Length.ZERO;
    private Length codePoints = Length.ZERO;

    Outline(Encoding encoding, int expectedPieces) {
        this.encoding = encoding;
        pieces = new ArrayList<>(expectedPieces);
    }

    /** Walks the tree once. Lengths are in the units of the encoding. */
    public static Outline of(Node root, Encoding encoding) {
        return new LiteralExtractor(root, encoding, false).outline(root);
    }

    Outline add(Piece piece) {
        pieces.add(piece);
        units = units.plus(piece.units());
        codePoints = codePoints.plus(piece.codePoints());
        return this;
    }

    void addLookaround(Outline body) {
        lookarounds = lookarounds.isEmpty() ? new ArrayList<>() : lookarounds;
        lookarounds.add(body);
    }

    public Encoding encoding() {
        return encoding;
    }

    public List<Piece> pieces() {
        return pieces;
    }

    /** What the input must hold as well, but perhaps outside the match: {@code a(?=b)} matches only "a". */
    public List<Outline> lookarounds() {
        return lookarounds;
    }

    public Length units() {
        return units;
    }

    public Length codePoints() {
        return codePoints;
    }
}
