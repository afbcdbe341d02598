package dev.regop.cli.diagram;

import dev.regop.Pattern;
import dev.regop.Syntax;
import dev.regop.ir.tree.DeepTrees;
import java.util.ArrayList;
import java.util.List;

/** The sheet: the pattern as a heading, and under it the track from start to end. */
final class RailroadDiagram {
    /** What the track is wrapped to. With its ends and margins, that fits the column of a README. */
    private static final int TRACK_WIDTH = 860;

    private static final int MARGIN = 18;
    private static final int HEADING_LINES = 8;

    /** From the margin to the dot at an end of the track, and from there to the first or last part. */
    private static final int TO_DOT = 12;

    private static final int FROM_DOT = 26;
    private static final int UNDER_DOT = 8;

    private RailroadDiagram() {}

    /** A self-contained SVG document for a pattern that compiles in this syntax with these flags. */
    static String svg(String pattern, Syntax syntax, int flags) {
        PartReader.Reading reading = PartReader.read(pattern, syntax, flags);
        String note = name(syntax) + " syntax" + ((flags & Pattern.CASE_INSENSITIVE) != 0 ? ", ignoring case" : "");
        return DeepTrees.walk(reading.tree(), () -> sheet(pattern, note, Layout.of(reading.whole(), TRACK_WIDTH)));
    }

    private static String sheet(String pattern, String note, Track track) {
        Track.Size size = track.size();
        List<String> heading = heading(pattern);
        int trackWidth = size.width() + 2 * (TO_DOT + FROM_DOT);
        int width = Math.max(trackWidth, Math.max(Font.CODE.widest(heading), Font.NOTE.width(note)));
        int noteTop = MARGIN + heading.size() * Font.CODE.height() + 2;
        int entry = noteTop + Font.NOTE.height() + MARGIN + size.above();
        int bottom = entry + size.fall() + Math.max(size.below(), UNDER_DOT + Font.NOTE.height());

        Svg svg = new Svg("Railroad diagram of " + pattern, width + 2 * MARGIN, bottom + MARGIN);
        for (int i = 0; i < heading.size(); i++) {
            svg.text(Font.CODE, heading.get(i), MARGIN, MARGIN + i * Font.CODE.height());
        }
        svg.text(Font.NOTE, note, MARGIN, noteTop);
        int start = MARGIN + TO_DOT;
        int end = MARGIN + trackWidth - TO_DOT;
        track.drawBetween(svg, start, end, entry);
        terminus(svg, "start", start, entry);
        terminus(svg, "end", end, entry + size.fall());
        return svg.finish();
    }

    private static void terminus(Svg svg, String name, int x, int y) {
        svg.dot(x, y);
        svg.centredText(Font.NOTE, name, x, y + UNDER_DOT);
    }

    /** A long pattern is cut off here, and is whole in the title. */
    private static List<String> heading(String pattern) {
        List<String> lines = new ArrayList<>();
        pattern.lines().forEach(line -> lines.addAll(Font.CODE.lines(line, TRACK_WIDTH)));
        if (lines.size() > HEADING_LINES) {
            lines.subList(HEADING_LINES - 1, lines.size()).clear();
            lines.add("…");
        }
        return lines;
    }

    private static String name(Syntax syntax) {
        return switch (syntax) {
            case JAVA -> "Java";
            case PERL -> "Perl";
            case POSIX_BASIC -> "POSIX basic";
            case POSIX_EXTENDED -> "POSIX extended";
            case GNU_BASIC -> "GNU basic";
            case GNU_EXTENDED -> "GNU extended";
        };
    }
}
