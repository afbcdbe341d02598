package dev.regop.project;

import dev.regop.Matcher;
import dev.regop.Pattern;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * The last step of {@code mvn verify}: says what the tests of all modules left out, and why. One skipped test may stand
 * for a whole file of cases. Its reason then ends in their number, as in {@code (638 cases)}.
 */
public final class LeftOut {
    private static final Pattern CASES = Pattern.compile("\\((\\d+) cases\\)$");
    private static final Pattern PREAMBLE = Pattern.compile("^([\\w.]+Exception: )?(Assumption failed: )?");

    private final Map<String, Integer> testsByReason = new TreeMap<>();

    private LeftOut() {}

    /** Takes the checkout and the time at which the build began. An older report is of another run. */
    public static void main(String[] arguments) throws Exception {
        summary(Path.of(arguments[0]), Instant.parse(arguments[1])).forEach(System.out::println);
    }

    static List<String> summary(Path checkout, Instant since) throws Exception {
        LeftOut leftOut = new LeftOut();
        for (Path module : Checkout.list(checkout)) {
            for (String plugin : List.of("surefire", "failsafe")) {
                Path reports = module.resolve("target/" + plugin + "-reports");
                for (Path report : Files.isDirectory(reports) ? Checkout.list(reports) : List.<Path>of()) {
                    if (report.getFileName().toString().startsWith("TEST-")
                            && !Files.getLastModifiedTime(report).toInstant().isBefore(since)) {
                        leftOut.read(report);
                    }
                }
            }
        }
        return leftOut.lines();
    }

    private void read(Path report) throws IOException, ParserConfigurationException, SAXException {
        Element suite = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(report.toFile())
                .getDocumentElement();
        if (suite.getElementsByTagName("testcase").getLength() == 0) {
            // Surefire keeps neither the number of such a class's tests nor the reason.
            testsByReason.put("All of " + suite.getAttribute("name") + ", counted as one test", 1);
        }
        NodeList skips = suite.getElementsByTagName("skipped");
        for (int i = 0; i < skips.getLength(); i++) {
            Element skip = (Element) skips.item(i);
            String text = skip.hasAttribute("message") ? skip.getAttribute("message") : skip.getTextContent();
            String reason = text.strip().lines().findFirst().orElse("No reason is given");
            testsByReason.merge(PREAMBLE.matcher(reason).replaceFirst(""), 1, Integer::sum);
        }
    }

    private List<String> lines() {
        if (testsByReason.isEmpty()) {
            return List.of("No test was left out.");
        }
        int tests = testsByReason.values().stream().mapToInt(Integer::intValue).sum();
        int cases = testsByReason.keySet().stream().mapToInt(LeftOut::casesIn).sum();
        List<String> lines = new ArrayList<>();
        lines.add(String.format(Locale.ROOT, "LEFT OUT: %,d tests, and with them %,d cases in files.", tests, cases));
        testsByReason.forEach((reason, count) -> lines.add(String.format(Locale.ROOT, "%,7d  %s", count, reason)));
        return lines;
    }

    private static int casesIn(String reason) {
        Matcher count = CASES.matcher(reason);
        return count.find() ? Integer.parseInt(count.group(1)) : 0;
    }
}
