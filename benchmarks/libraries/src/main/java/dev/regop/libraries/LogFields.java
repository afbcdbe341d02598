package dev.regop.libraries;

import io.krakens.grok.api.Grok;
import io.krakens.grok.api.GrokCompiler;
import java.util.Map;
import java.util.function.Function;

/** java-grok cuts a line of a log into fields, with one large pattern that it builds from its stock of named ones. */
public final class LogFields implements Function<String, Map<String, Object>> {
    private static final String REQUEST =
            "%{IPORHOST:client} %{USER:identity} %{USER:user} \\[%{TIMESTAMP_ISO8601:time}\\]"
                    + " \"%{WORD:method} %{URIPATHPARAM:path} HTTP/%{NUMBER:version}\" %{NUMBER:status} %{NUMBER:bytes}";

    private final Grok grok;

    public LogFields() {
        GrokCompiler compiler = GrokCompiler.newInstance();
        compiler.registerDefaultPatterns();
        grok = compiler.compile(REQUEST);
    }

    @Override
    public Map<String, Object> apply(String line) {
        Map<String, Object> fields = grok.match(line).capture();
        if (fields.isEmpty()) {
            throw new IllegalArgumentException("Not a request: " + line);
        }
        return fields;
    }
}
