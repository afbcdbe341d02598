package dev.regop.cli.diagram;

import java.util.List;

/** Tracks one after another. */
final class Row implements Track {
    /** The length of the rail between two. */
    static final int LINK = 12;

    private final List<Track> items;
    private final Size size;

    Row(List<Track> items) {
        this.items = items;
        int width = LINK * Math.max(0, items.size() - 1);
        int above = 0;
        int fall = 0;
        int depth = 0;
        for (Track item : items) {
            width += item.size().width();
            above = Math.max(above, item.size().above() - fall);
            depth = Math.max(depth, fall + item.size().depth());
            fall += item.size().fall();
        }
        this.size = new Size(width, above, fall, depth - fall);
    }

    @Override
    public Size size() {
        return size;
    }

    @Override
    public void draw(Svg svg, int x, int y) {
        int left = x;
        int level = y;
        for (Track item : items) {
            int right = Math.min(left + item.size().width() + LINK, x + size.width());
            item.drawBetween(svg, left, left, right, level);
            left = right;
            level += item.size().fall();
        }
    }
}
