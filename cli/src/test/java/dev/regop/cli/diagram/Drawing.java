package dev.regop.cli.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.regop.cli.Run;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** A diagram as an XML parser reads it. There is none unless the document is well-formed. */
record Drawing(Element root, List<Element> elements) {
    static Drawing of(String syntax, String pattern) {
        Run run = Run.regop("", "diagram", "--syntax", syntax, "--", pattern);
        assertEquals(0, run.code(), run.err());
        return parse(run.out());
    }

    static Drawing parse(String svg) {
        try {
            Element root = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(svg)))
                    .getDocumentElement();
            NodeList all = root.getElementsByTagName("*");
            return new Drawing(
                    root,
                    IntStream.range(0, all.getLength())
                            .mapToObj(i -> (Element) all.item(i))
                            .toList());
        } catch (SAXException | IOException | ParserConfigurationException e) {
            throw new AssertionError("The diagram is not well-formed", e);
        }
    }

    static int number(Element element, String attribute) {
        return Integer.parseInt(element.getAttribute(attribute));
    }

    int width() {
        return number(root, "width");
    }

    int height() {
        return number(root, "height");
    }

    List<Element> named(String tag) {
        return elements.stream().filter(e -> e.getTagName().equals(tag)).toList();
    }

    List<Element> styled(String style) {
        return elements.stream()
                .filter(e -> e.getAttribute("class").startsWith(style))
                .toList();
    }

    List<String> texts() {
        return named("text").stream().map(Element::getTextContent).toList();
    }

    /** The texts along the track, in the order of the pattern. The count of a repeat follows its body. */
    List<String> labels() {
        List<String> texts = texts();
        int note = texts.indexOf(styled("note").get(0).getTextContent());
        return texts.subList(note + 1, texts.lastIndexOf("start"));
    }
}
