package dev.regop.cli.diagram;

/** A unit of track with one entry, on its left edge, and one exit, on its right. Lengths are in pixels. */
interface Track {
    /** The radius of a bend. A rail that runs up or down needs this much room on each side. */
    int BEND = 10;

    /** The room for such a rail. */
    int SIDING = 2 * BEND;

    /** The least distance between a piece of track and what lies above or below it. */
    int GAP = 10;

    /**
     * The room that a track takes.
     *
     * @param above from the top to the entry
     * @param fall from the entry down to the exit
     * @param below from the exit to the bottom
     */
    record Size(int width, int above, int fall, int below) {
        /** From the entry to the bottom. */
        int depth() {
            return fall + below;
        }
    }

    Size size();

    /** Draws the track with its entry at the given point. */
    void draw(Svg svg, int x, int y);

    /** Draws it in the middle of a wider place, with rails out to both ends. */
    default void drawBetween(Svg svg, int left, int right, int y) {
        drawBetween(svg, left, (left + right - size().width()) / 2, right, y);
    }

    /** The same, with its entry at {@code x}. */
    default void drawBetween(Svg svg, int left, int x, int right, int y) {
        svg.add(Rail.from(left, y).toX(x));
        draw(svg, x, y);
        svg.add(Rail.from(x + size().width(), y + size().fall()).toX(right));
    }
}
