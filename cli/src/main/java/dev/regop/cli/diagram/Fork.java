package dev.regop.cli.diagram;

import java.util.List;

/** Choices from top to bottom, in the order in which they are written. The first lies on the main line. */
final class Fork implements Track {
    private final Column choices;
    private final Size size;

    Fork(List<Track> choices) {
        this.choices = new Column(choices, GAP);
        this.size = this.choices.sizeLeftAt(0);
    }

    @Override
    public Size size() {
        return size;
    }

    @Override
    public void draw(Svg svg, int x, int y) {
        int right = x + size.width();
        int exit = y + size.fall();
        svg.add(Rail.from(x, y).toX(x + SIDING));
        svg.add(Rail.from(right - SIDING, exit).toX(right));
        svg.add(Rail.from(x, y).toX(x + BEND).toY(y + choices.entry(choices.last()) - BEND));
        svg.add(Rail.from(right, exit).toX(right - BEND).toY(y + choices.exit(choices.last()) - BEND));
        for (int i = 1; i <= choices.last(); i++) {
            svg.add(Rail.bend(x + SIDING, y + choices.entry(i), -BEND, -BEND));
            svg.add(Rail.bend(right - SIDING, y + choices.exit(i), BEND, -BEND));
        }
        choices.draw(svg, x, y);
    }
}
