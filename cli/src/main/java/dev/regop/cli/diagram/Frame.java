package dev.regop.cli.diagram;

/** A group: a labelled frame around its body. */
final class Frame implements Track {
    static final int PADDING = 10;

    private static final int LABEL_GAP = 4;

    private final Track body;
    private final Part.Group group;
    private final String label;
    private final Size size;

    Frame(Track body, Part.Group group) {
        Size inner = body.size();
        this.body = body;
        this.group = group;
        this.label = Font.visible(group.label());
        this.size = new Size(
                Math.max(inner.width(), Font.LABEL.width(label)) + 2 * PADDING,
                inner.above() + Font.LABEL.height() + 2 * LABEL_GAP,
                inner.fall(),
                inner.below() + PADDING);
    }

    @Override
    public Size size() {
        return size;
    }

    @Override
    public void draw(Svg svg, int x, int y) {
        int top = y - size.above();
        svg.rectangle("frame " + Svg.styleOf(group.role()), x, top, size.width(), size.above() + size.depth(), 8);
        svg.text(Font.LABEL, label, x + PADDING, top + LABEL_GAP);
        body.drawBetween(svg, x, x + size.width(), y);
    }
}
