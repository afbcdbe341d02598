package dev.regop.cli.diagram;

import dev.regop.cli.diagram.Part.Role;
import java.util.List;

/** An atom: its text, on several lines if it is long, over its caption. */
final class Box implements Track {
    private static final int PADDING = 10;
    private static final int MARGIN = 4;

    private final Part.Atom atom;
    private final List<String> lines;
    private final Size size;

    Box(Part.Atom atom, int room) {
        this.atom = atom;
        this.lines = Font.CODE.lines(atom.text(), room - 2 * PADDING);
        int width = Math.max(Font.CODE.widest(lines), Font.NOTE.width(atom.caption()));
        int height = lines.size() * Font.CODE.height() + (atom.caption().isEmpty() ? 0 : Font.NOTE.height());
        int half = height / 2 + MARGIN;
        this.size = new Size(width + 2 * PADDING, half, 0, half);
    }

    @Override
    public Size size() {
        return size;
    }

    @Override
    public void draw(Svg svg, int x, int y) {
        int top = y - size.above();
        int middle = x + size.width() / 2;
        int radius = atom.role() == Role.LITERAL ? 13 : 5;
        svg.rectangle("box " + Svg.styleOf(atom.role()), x, top, size.width(), 2 * size.above(), radius);
        top += MARGIN;
        for (String line : lines) {
            if (lines.size() == 1) {
                svg.centredText(Font.CODE, line, middle, top);
            } else {
                svg.text(Font.CODE, line, x + PADDING, top);
            }
            top += Font.CODE.height();
        }
        if (!atom.caption().isEmpty()) {
            svg.centredText(Font.NOTE, atom.caption(), middle, top - 1);
        }
    }
}
