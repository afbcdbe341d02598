package dev.regop.project;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The links between the pages of the manual, and from them to the sources. */
class LinksTest {
    /** Passes over code spans, in which a pattern may look like a link. */
    private static final String LINK = "(`+).*?\\1|]\\((?!https?:)([^)]+)\\)";

    @ParameterizedTest
    @MethodSource("dev.regop.project.Page#all")
    void eachLinkLeadsToAFileAndAHeading(Page page) {
        for (String link : links(page)) {
            String[] fileAndAnchor = link.split("#", 2);
            Path file = fileAndAnchor[0].isEmpty() ? page.file() : page.file().resolveSibling(fileAndAnchor[0]);
            assertTrue(Files.exists(file), () -> page + " links to " + link);
            if (fileAndAnchor.length == 2) {
                assertTrue(anchors(new Page(file)).contains(fileAndAnchor[1]), () -> page + " links to " + link);
            }
        }
    }

    @Test
    void theReadmeLeadsToEveryPage() throws IOException {
        List<String> links = links(Page.README);
        assertEquals(
                List.of(),
                Page.inDocs()
                        .filter(page -> !links.contains("docs/" + page.file().getFileName()))
                        .toList());
    }

    private static List<String> links(Page page) {
        return page.findAll(LINK, 2);
    }

    private static List<String> anchors(Page page) {
        return page.findAll("(?m)^#+ (.*)", 1).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT).replace(' ', '-'))
                .map(heading -> heading.replaceAll("[^\\w-]", ""))
                .toList();
    }
}
