package dev.regop.cli.diagram;

import java.util.List;

/** Tracks one below another, not yet joined up. Levels count from the entry of the first. */
final class Column {
    private final List<Track> tracks;
    private final int[] entries;
    private final int width;

    /** Leaves {@code gap} between neighbours, and always enough for a rail to bend from one to the next. */
    Column(List<Track> tracks, int gap) {
        this.tracks = tracks;
        this.entries = new int[tracks.size()];
        this.width =
                tracks.stream().mapToInt(track -> track.size().width()).max().orElse(0);
        for (int i = 1; i < entries.length; i++) {
            entries[i] = bottom(i - 1) + gap + Math.max(get(i).size().above(), Track.BEND);
        }
    }

    Track get(int index) {
        return tracks.get(index);
    }

    int last() {
        return tracks.size() - 1;
    }

    /** With a siding on each side. */
    int width() {
        return width + 2 * Track.SIDING;
    }

    int entry(int index) {
        return entries[index];
    }

    int exit(int index) {
        return entries[index] + get(index).size().fall();
    }

    int bottom(int index) {
        return exit(index) + Math.max(get(index).size().below(), Track.BEND);
    }

    /** The size of the column, if it is left at the exit of the track with this index. */
    Track.Size sizeLeftAt(int index) {
        int depth = entry(last()) + get(last()).size().depth();
        return new Track.Size(width(), get(0).size().above(), exit(index), depth - exit(index));
    }

    /** Draws the tracks flush left, each with rails out to both sidings. */
    void draw(Svg svg, int x, int y) {
        int left = x + Track.SIDING;
        for (int i = 0; i <= last(); i++) {
            get(i).drawBetween(svg, left, left, left + width, y + entry(i));
        }
    }
}
