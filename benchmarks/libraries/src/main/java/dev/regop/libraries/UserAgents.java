package dev.regop.libraries;

import java.util.function.Function;
import ua_parser.Parser;

/** uap-java tells the browser, system and device of a User-Agent header, by trying its rules in turn. */
public final class UserAgents implements Function<String, String> {
    private final Parser parser = new Parser();

    @Override
    public String apply(String header) {
        return parser.parse(header).toString();
    }
}
