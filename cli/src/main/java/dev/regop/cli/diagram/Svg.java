package dev.regop.cli.diagram;

import java.util.Locale;

/** Writes the document. It is flat, since XML parsers limit how deep elements may lie in each other. */
final class Svg {
    /** The sheet is opaque, so either palette can be read on any page. Every rule is scoped, for use inside HTML. */
    private static final String STYLE = """
            .regop text { white-space: pre; fill: #1f2328 }
            .regop .code, .regop .label { font: 14px ui-monospace, Menlo, Consolas, "DejaVu Sans Mono", monospace }
            .regop .note { font: 11px system-ui, "Segoe UI", Helvetica, Arial, sans-serif; fill: #4b5563 }
            .regop .label { font-size: 11px; font-weight: 600; fill: #4b5563 }
            .regop .centred { text-anchor: middle }
            .regop .sheet { fill: #fff; stroke: #d1d9e0 }
            .regop .rail { fill: none; stroke: #59636e; stroke-width: 2 }
            .regop .mark { fill: #59636e }
            .regop .box { stroke-width: 1.5 }
            .regop .literal { fill: #ddf0ff; stroke: #2f7fd1 }
            .regop .set { fill: #dcf7e3; stroke: #2c9552 }
            .regop .position { fill: #fff3cf; stroke: #b7860b }
            .regop .capture { fill: #eee4ff; stroke: #8a63d2 }
            .regop .control { fill: #ffe6e1; stroke: #d0604c }
            .regop .frame.position { fill: #fffbee; stroke-dasharray: 5 3 }
            .regop .frame.capture { fill: #faf7ff }
            .regop .frame.control { fill: #fff8f6 }
            @media (prefers-color-scheme: dark) {
            .regop text { fill: #f0f6fc }
            .regop .note, .regop .label { fill: #c3ccd6 }
            .regop .sheet { fill: #0d1117; stroke: #3d444d }
            .regop .rail { stroke: #9198a1 }
            .regop .mark { fill: #9198a1 }
            .regop .literal { fill: #12304f }
            .regop .set { fill: #12361f }
            .regop .position { fill: #3d2f08 }
            .regop .capture { fill: #33235a }
            .regop .control { fill: #4a1f18 }
            .regop .frame.position { fill: #1c190f }
            .regop .frame.capture { fill: #171528 }
            .regop .frame.control { fill: #1f1517 }
            }
            """;

    private final StringBuilder out = new StringBuilder();

    Svg(String title, int width, int height) {
        out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"regop\" role=\"img\" xml:space=\"preserve\"")
                .append(" width=\"" + width + "\" height=\"" + height + "\"")
                .append(" viewBox=\"0 0 " + width + " " + height + "\">\n")
                .append("<title>" + escaped(title) + "</title>\n")
                .append("<style>\n" + STYLE + "</style>\n");
        rectangle("sheet", 1, 1, width - 2, height - 2, 8);
    }

    /** The name of a constant in the style sheet. */
    static String styleOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    void add(Rail rail) {
        if (!rail.isEmpty()) {
            path("rail", rail.data());
        }
    }

    void arrowLeft(int x, int y) {
        path("mark", "M" + (x - 4) + " " + y + "l8 -4v8z");
    }

    private void path(String style, String data) {
        out.append("<path class=\"" + style + "\" d=\"" + data + "\"/>\n");
    }

    void dot(int x, int y) {
        out.append("<circle class=\"mark\" cx=\"" + x + "\" cy=\"" + y + "\" r=\"6\"/>\n");
    }

    void rectangle(String style, int x, int y, int width, int height, int radius) {
        out.append("<rect class=\"" + style + "\" x=\"" + x + "\" y=\"" + y + "\"")
                .append(" width=\"" + width + "\" height=\"" + height + "\" rx=\"" + radius + "\"/>\n");
    }

    void text(Font font, String text, int left, int top) {
        text(styleOf(font), text, left, top + font.ascent());
    }

    void centredText(Font font, String text, int middle, int top) {
        text(styleOf(font) + " centred", text, middle, top + font.ascent());
    }

    private void text(String style, String text, int x, int baseline) {
        out.append("<text class=\"" + style + "\" x=\"" + x + "\" y=\"" + baseline + "\">")
                .append(escaped(text))
                .append("</text>\n");
    }

    private static String escaped(String text) {
        return Font.visible(text).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    String finish() {
        return out + "</svg>\n";
    }
}
