package dev.regop.cli.diagram;

import java.util.ArrayList;
import java.util.List;

/** Many choices, in columns. A rail along the top feeds the columns, and one along the bottom collects from them. */
final class Yard implements Track {
    private final List<Column> columns = new ArrayList<>();

    /** From the top rail to the entries of the first choices. */
    private final int drop;

    private final Size size;

    Yard(List<Track> choices, int columnCount) {
        int length = columnsFor(choices.size(), columnCount);
        int width = 0;
        int above = BEND;
        int depth = 0;
        for (int first = 0; first < choices.size(); first += length) {
            Column column = new Column(choices.subList(first, Math.min(first + length, choices.size())), GAP);
            columns.add(column);
            width += column.width();
            above = Math.max(above, column.get(0).size().above());
            depth = Math.max(depth, column.bottom(column.last()));
        }
        this.drop = GAP + above;
        this.size = new Size(width, 0, drop + depth + GAP, 0);
    }

    /** How many columns of a length it takes to hold {@code count} choices, or how long that many columns are. */
    static int columnsFor(int count, int length) {
        return (count + length - 1) / length;
    }

    @Override
    public Size size() {
        return size;
    }

    @Override
    public void draw(Svg svg, int x, int y) {
        int end = x + size.width();
        svg.add(Rail.from(x, y).toX(end - columns.get(columns.size() - 1).width()));
        svg.add(Rail.from(x + columns.get(0).width(), y + size.fall()).toX(end));
        int left = x;
        for (Column column : columns) {
            draw(svg, column, left, y);
            left += column.width();
        }
    }

    private void draw(Svg svg, Column column, int x, int y) {
        int right = x + column.width();
        int first = y + drop;
        svg.add(Rail.from(x, y).toX(x + BEND).toY(first + column.entry(column.last()) - BEND));
        svg.add(Rail.from(right, y + size.fall()).toX(right - BEND).toY(first + column.exit(0) + BEND));
        for (int i = 0; i <= column.last(); i++) {
            svg.add(Rail.bend(x + SIDING, first + column.entry(i), -BEND, -BEND));
            svg.add(Rail.bend(right - SIDING, first + column.exit(i), BEND, BEND));
        }
        column.draw(svg, x, first);
    }
}
