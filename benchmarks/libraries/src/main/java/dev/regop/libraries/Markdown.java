package dev.regop.libraries;

import com.vladsch.flexmark.html.HtmlRenderer;
import com.vladsch.flexmark.parser.Parser;
import java.util.function.Function;

/** flexmark turns Markdown into HTML. It has many small patterns, and searches its own kind of {@code CharSequence}. */
public final class Markdown implements Function<String, String> {
    private final Parser parser = Parser.builder().build();
    private final HtmlRenderer renderer = HtmlRenderer.builder().build();

    @Override
    public String apply(String document) {
        return renderer.render(parser.parse(document));
    }
}
