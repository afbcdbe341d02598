package dev.regop.cli.diagram;

import static dev.regop.cli.diagram.Track.SIDING;

import java.util.ArrayList;
import java.util.List;

/** Picks the track for each part, so as to stay within a width. */
final class Layout {
    /** Deep nesting leaves its innermost parts this much, and widens the diagram instead. */
    private static final int LEAST_ROOM = 360;

    /** Up to this many choices always stand in one column. */
    private static final int SHORT_COLUMN = 12;

    private Layout() {}

    static Track of(Part part, int width) {
        int room = Math.max(width, LEAST_ROOM);
        if (part instanceof Part.Sequence sequence) {
            return wrapped(each(sequence.items(), room - 2 * SIDING), room);
        }
        if (part instanceof Part.Choice choice) {
            return fork(each(choice.choices(), room - 2 * SIDING), room);
        }
        if (part instanceof Part.Repeat repeat) {
            return new Loop(of(repeat.body(), room - 2 * SIDING), repeat);
        }
        if (part instanceof Part.Group group) {
            return new Frame(of(group.body(), room - 2 * Frame.PADDING), group);
        }
        if (part instanceof Part.Text text) {
            // Quotes show the spaces at the ends, and tell a literal without the help of colour.
            return new Box(new Part.Atom(Part.Role.LITERAL, "“" + text.characters() + "”", ""), room);
        }
        return new Box((Part.Atom) part, room);
    }

    private static List<Track> each(List<Part> parts, int room) {
        List<Track> tracks = new ArrayList<>();
        for (Part part : parts) {
            tracks.add(of(part, room));
        }
        return tracks;
    }

    private static Track wrapped(List<Track> items, int room) {
        Row whole = new Row(items);
        if (whole.size().width() <= room) {
            return whole;
        }
        List<Track> rows = new ArrayList<>();
        int first = 0;
        int used = 0;
        for (int i = 0; i < items.size(); i++) {
            int width = items.get(i).size().width();
            if (i > first && used + width > room - 2 * SIDING) {
                rows.add(new Row(items.subList(first, i)));
                first = i;
                used = 0;
            }
            used += width + Row.LINK;
        }
        rows.add(new Row(items.subList(first, items.size())));
        return new Switchback(rows);
    }

    /** Many narrow choices, such as a list of words, go into as many columns as fit. */
    private static Track fork(List<Track> choices, int room) {
        int count = choices.size();
        int most = Math.min(Yard.columnsFor(count, SHORT_COLUMN), room / (2 * SIDING));
        for (int columns = most; columns > 1; columns--) {
            Yard yard = new Yard(choices, columns);
            if (yard.size().width() <= room) {
                return yard;
            }
        }
        return new Fork(choices);
    }
}
