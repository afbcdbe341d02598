package dev.regop.project;

import dev.regop.Pattern;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;

/** A page of the manual. */
record Page(Path file) {
    static final Page README = new Page(Checkout.ROOT.resolve("README.md"));

    private static final Pattern BLOCK = Pattern.compile("(?sm)^( *)```(\\w*)\n(.*?)^\\1```$");

    static Stream<Page> all() throws IOException {
        return Stream.concat(Stream.of(README, new Page(Checkout.ROOT.resolve("CONTRIBUTING.md"))), inDocs());
    }

    static Stream<Page> inDocs() throws IOException {
        return Checkout.list(Checkout.ROOT.resolve("docs")).stream()
                .filter(file -> file.toString().endsWith(".md"))
                .map(Page::new);
    }

    /** The fenced blocks in one language, each named by its place, and without the indent of a list item. */
    Stream<Named<String>> blocks(String language) {
        String text = text();
        return BLOCK.matcher(text)
                .results()
                .filter(block -> block.group(2).equals(language))
                .map(block -> Named.of(
                        this + ":" + text.substring(0, block.start(3)).lines().count(),
                        block.group(3).indent(-block.group(1).length())));
    }

    /** One group of each match outside the fenced blocks, where it is set. */
    List<String> findAll(String regex, int group) {
        return Pattern.compile(regex)
                .matcher(BLOCK.matcher(text()).replaceAll(""))
                .results()
                .map(match -> match.group(group))
                .filter(Objects::nonNull)
                .toList();
    }

    private String text() {
        try {
            return Files.readString(file).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public String toString() {
        return Checkout.ROOT.relativize(file).toString();
    }
}
