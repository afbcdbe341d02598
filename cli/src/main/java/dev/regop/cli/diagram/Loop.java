package dev.regop.cli.diagram;

import dev.regop.ir.tree.Node;

/** A repeat: a rail over the body if it may be left out, a rail back under it if it may come again, and the count. */
final class Loop implements Track {
    private static final int LABEL_GAP = 4;
    private static final int LABEL_ROOM = LABEL_GAP + Font.NOTE.height();

    private final Track body;
    private final boolean skips;
    private final boolean returns;
    private final String label;

    /** From the entry up to the rail over the body, or to the top of the body if there is none. */
    private final int over;

    /** From the exit down to the rail under the body, or to its bottom. */
    private final int under;

    private final Size size;

    Loop(Track body, Part.Repeat repeat) {
        Size inner = body.size();
        this.body = body;
        this.skips = repeat.min() == 0;
        this.returns = repeat.max() > 1;
        this.label = label(repeat);
        this.over = skips ? Math.max(inner.above() + GAP, SIDING) : inner.above();
        this.under = returns ? Math.max(inner.below() + GAP, SIDING) : inner.below();
        int width = Math.max(inner.width() + 2 * SIDING, Font.NOTE.width(label));
        this.size = returns
                ? new Size(width, over, inner.fall(), under + LABEL_ROOM)
                : new Size(width, over + LABEL_ROOM, inner.fall(), under);
    }

    private static String label(Part.Repeat repeat) {
        return count(repeat.min(), repeat.max())
                + switch (repeat.greed()) {
                    case GREEDY -> "";
                    case LAZY -> ", lazy";
                    case POSSESSIVE -> ", possessive";
                };
    }

    private static String count(int min, int max) {
        if (max < min) {
            return "never matches"; // Perl allows {3,1}.
        }
        if (max == Node.UNBOUNDED) {
            return min + " or more";
        }
        if (min == max) {
            return min == 1 ? "once" : min + " times";
        }
        return min == 0 && max == 1 ? "optional" : min + " to " + max + " times";
    }

    @Override
    public Size size() {
        return size;
    }

    @Override
    public void draw(Svg svg, int x, int y) {
        int right = x + size.width();
        int middle = x + size.width() / 2;
        int exit = y + size.fall();
        body.drawBetween(svg, x, right, y);
        if (skips) {
            svg.add(Rail.from(x, y)
                    .toX(x + BEND)
                    .toY(y - over)
                    .toX(right - BEND)
                    .toY(exit)
                    .toX(right));
        }
        if (returns) {
            svg.add(Rail.from(right - SIDING, exit)
                    .toX(right - BEND)
                    .toY(exit + under)
                    .toX(x + BEND)
                    .toY(y)
                    .toX(x + SIDING));
            svg.arrowLeft(middle, exit + under);
        }
        svg.centredText(Font.NOTE, label, middle, returns ? exit + under + LABEL_GAP : y - size.above());
    }
}
