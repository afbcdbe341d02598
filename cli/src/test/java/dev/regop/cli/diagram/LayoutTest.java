package dev.regop.cli.diagram;

import static dev.regop.cli.diagram.Drawing.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.regop.Pattern;
import dev.regop.Syntax;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.PatternSyntaxException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.w3c.dom.Element;

/** Whatever compiles can be drawn, with no box on another, no rail through a box, and no rail that leads nowhere. */
class LayoutTest {
    private static final int DRAWINGS = 300;

    private static final List<String> ATOMS = words("""
            a word <&> é \\. \\t \\d \\W \\b . ^ $ [a-z] [[:alpha:]] \\1 \\R \\X \\Q(\\E (?i) (?x) # { } ]
            \\K \\N \\N{U+41.42} \\g1 \\k<n> (?1) (*F) (*PRUNE) (?#c) \\b{g} \\< a-very-long-run-of-plain-text""");
    private static final List<String> OPENINGS = words("( ( ( (?: (?<n> (?= (?<! (?> (?i: (?| (?(1) (?(?=a)");
    private static final List<String> QUANTIFIERS = words("* + ? {2} {0} {1,3} +? *+");

    private final Random random = new Random(1);

    private static List<String> words(String text) {
        return List.of(text.split("\\s+", -1));
    }

    @ParameterizedTest
    @EnumSource(Syntax.class)
    void randomPatternsAreDrawnCleanly(Syntax syntax) {
        for (int drawn = 0; drawn < DRAWINGS; drawn++) {
            String pattern = pattern(syntax, 4);
            Drawing drawing = Drawing.parse(RailroadDiagram.svg(pattern, syntax, 0));
            assertEquals(compile(pattern, syntax).matcher("").groupCount(), lastGroup(drawing), pattern);
            List<Rectangle2D> boxes =
                    drawing.styled("box").stream().map(LayoutTest::bounds).toList();
            List<List<Line2D>> rails =
                    drawing.styled("rail").stream().map(LayoutTest::stretches).toList();
            assertOnTheSheet(drawing, pattern);
            assertApart(boxes, rails, pattern);
            assertJoined(boxes, rails, pattern);
        }
    }

    private static Pattern compile(String pattern, Syntax syntax) {
        return Pattern.builder(pattern).syntax(syntax).compile();
    }

    /** Grows a pattern piece by piece, and drops the pieces that the dialect refuses. */
    private String pattern(Syntax syntax, int depth) {
        boolean wordList = random.nextInt(20) == 0;
        String escape = syntax == Syntax.POSIX_BASIC || syntax == Syntax.GNU_BASIC ? "\\" : "";
        String pattern = "";
        for (int pieces = random.nextInt(wordList ? 40 : 6); pieces > 0; pieces--) {
            String atom = depth > 0 && !wordList && random.nextInt(5) < 2
                    ? escape + pick(OPENINGS) + pattern(syntax, depth - 1) + escape + ")"
                    : pick(ATOMS);
            String longer = pattern
                    + (wordList || random.nextInt(4) == 0 ? escape + "|" : "")
                    + atom
                    + (random.nextInt(3) == 0 ? pick(QUANTIFIERS) : "");
            try {
                pattern = compile(longer, syntax).pattern();
            } catch (PatternSyntaxException refused) {
                // The next piece may suit it better.
            }
        }
        return pattern;
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private static int lastGroup(Drawing drawing) {
        return drawing.styled("label").stream()
                .map(Element::getTextContent)
                .filter(label -> label.startsWith("group "))
                .mapToInt(label -> Integer.parseInt(label.split("[ :]", -1)[1]))
                .max()
                .orElse(0);
    }

    private static void assertOnTheSheet(Drawing drawing, String pattern) {
        Rectangle2D sheet = new Rectangle2D.Double(0, 0, drawing.width(), drawing.height());
        drawing.named("rect").forEach(shape -> assertTrue(sheet.contains(bounds(shape)), pattern));
        drawing.named("text")
                .forEach(text -> assertTrue(sheet.contains(number(text, "x"), number(text, "y")), pattern));
    }

    private static void assertApart(List<Rectangle2D> boxes, List<List<Line2D>> rails, String pattern) {
        for (Rectangle2D box : boxes) {
            assertEquals(1, boxes.stream().filter(box::intersects).count(), pattern);
            Rectangle2D inside =
                    new Rectangle2D.Double(box.getX() + 1, box.getY(), box.getWidth() - 2, box.getHeight());
            assertFalse(rails.stream().flatMap(List::stream).anyMatch(inside::intersectsLine), pattern);
        }
    }

    /** Each end of a rail or a box meets another, but for the start and the end of the whole track. */
    private static void assertJoined(List<Rectangle2D> boxes, List<List<Line2D>> rails, String pattern) {
        List<List<Line2D>> track = new ArrayList<>(rails);
        for (Rectangle2D box : boxes) {
            track.add(List.of(new Line2D.Double(box.getMinX(), box.getCenterY(), box.getMaxX(), box.getCenterY())));
        }
        int looseEnds = 0;
        for (List<Line2D> piece : track) {
            for (Point2D end :
                    List.of(piece.get(0).getP1(), piece.get(piece.size() - 1).getP2())) {
                long meeting = track.stream()
                        .filter(other -> other.stream().anyMatch(stretch -> stretch.ptSegDist(end) == 0))
                        .count();
                looseEnds += meeting == 1 ? 1 : 0;
            }
        }
        assertEquals(2, looseEnds, pattern);
    }

    private static Rectangle2D bounds(Element shape) {
        return new Rectangle2D.Double(
                number(shape, "x"), number(shape, "y"), number(shape, "width"), number(shape, "height"));
    }

    /** A rail as straight lines, with a corner for each bend. */
    private static List<Line2D> stretches(Element rail) {
        double[] numbers = Pattern.compile("-?\\d+")
                .matcher(rail.getAttribute("d"))
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group()))
                .toArray();
        List<Line2D> stretches = new ArrayList<>();
        for (int i = 2; i < numbers.length; i += 2) {
            stretches.add(new Line2D.Double(numbers[i - 2], numbers[i - 1], numbers[i], numbers[i + 1]));
        }
        return stretches;
    }
}
