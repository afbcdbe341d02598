package dev.regop.cli.diagram;

import java.util.List;

/** A sequence that is too long for one row. From the end of each row, a rail runs back to the start of the next. */
final class Switchback implements Track {
    private static final int CLEARANCE = GAP + 4;

    private final Column rows;
    private final Size size;

    Switchback(List<Track> rows) {
        this.rows = new Column(rows, 2 * CLEARANCE);
        this.size = this.rows.sizeLeftAt(this.rows.last());
    }

    @Override
    public Size size() {
        return size;
    }

    @Override
    public void draw(Svg svg, int x, int y) {
        int right = x + size.width();
        svg.add(Rail.from(x, y).toX(x + SIDING));
        rows.draw(svg, x, y);
        for (int i = 0; i < rows.last(); i++) {
            int between = y + rows.bottom(i) + CLEARANCE;
            svg.add(Rail.from(right - SIDING, y + rows.exit(i))
                    .toX(right - BEND)
                    .toY(between)
                    .toX(x + BEND)
                    .toY(y + rows.entry(i + 1))
                    .toX(x + SIDING));
            svg.arrowLeft((x + right) / 2, between);
        }
        svg.add(Rail.from(right - SIDING, y + size.fall()).toX(right));
    }
}
