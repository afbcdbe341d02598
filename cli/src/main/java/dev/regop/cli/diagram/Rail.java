package dev.regop.cli.diagram;

import static dev.regop.cli.diagram.Track.BEND;

/** A line of level and upright stretches, with a bend wherever one meets the next. It is built from end to end. */
final class Rail {
    private final StringBuilder path = new StringBuilder();
    private int x;
    private int y;

    /** The direction of the last stretch, whose end is not in the path yet. */
    private int headingX;

    private int headingY;

    private Rail(int x, int y) {
        this.x = x;
        this.y = y;
        point('M', x, y);
    }

    static Rail from(int x, int y) {
        return new Rail(x, y);
    }

    /** Just a bend, from a level rail to an upright one. */
    static Rail bend(int x, int y, int across, int down) {
        return from(x, y).toX(x + across).toY(y + down);
    }

    Rail toX(int newX) {
        return to(newX, y);
    }

    Rail toY(int newY) {
        return to(x, newY);
    }

    private Rail to(int newX, int newY) {
        int towardsX = Integer.signum(newX - x);
        int towardsY = Integer.signum(newY - y);
        if (!isEmpty()) {
            point('L', x - BEND * headingX, y - BEND * headingY);
            point('Q', x, y);
            point(' ', x + BEND * towardsX, y + BEND * towardsY);
        }
        x = newX;
        y = newY;
        headingX = towardsX;
        headingY = towardsY;
        return this;
    }

    private void point(char command, int pointX, int pointY) {
        path.append(command).append(pointX).append(' ').append(pointY);
    }

    boolean isEmpty() {
        return headingX == 0 && headingY == 0;
    }

    /** As SVG's path data. */
    String data() {
        return path + "L" + x + " " + y;
    }
}
