package dev.regop.libraries;

import com.twitter.twittertext.Extractor;
import java.util.List;
import java.util.function.Function;

/** twitter-text finds the links, tags and mentions in a short post. */
public final class Posts implements Function<String, List<String>> {
    private final Extractor extractor = new Extractor();

    @Override
    public List<String> apply(String post) {
        return extractor.extractEntitiesWithIndices(post).stream()
                .map(entity -> entity.getStart() + entity.getValue())
                .toList();
    }
}
