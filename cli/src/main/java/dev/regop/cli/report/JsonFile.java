package dev.regop.cli.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.regop.cli.io.Source;
import dev.regop.cli.io.Terminal;
import dev.regop.cli.io.UserError;
import dev.regop.cli.text.Printable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a file that holds one JSON object. */
final class JsonFile {
    private static final int LONGEST_CAUSE = 200;

    private JsonFile() {}

    /** Throws a {@link UserError} of one line if it holds anything else. */
    static Fields read(Source source, Terminal terminal) {
        String text = String.join("\n", source.lines(terminal)).stripTrailing();
        if (!text.stripLeading().startsWith("{")) {
            throw Fields.noReport(source.name(), text.isEmpty() ? "it is empty" : "it is not a JSON object");
        }
        try (JsonParser parser = new JsonFactory().createParser(text)) {
            try {
                parser.nextToken();
                Map<String, @Nullable Object> root = object(parser);
                if (parser.currentLocation().getCharOffset() < text.length()) {
                    throw new UserError(source.name() + ": the JSON is broken: more text follows its end on line "
                            + parser.currentLocation().getLineNr());
                }
                return new Fields(source.name(), "", root);
            } catch (JsonProcessingException e) {
                throw new UserError(source.name() + ": " + fault(e, parser, text), e);
            }
        } catch (IOException e) {
            throw source.failure(e);
        }
    }

    private static String fault(JsonProcessingException e, JsonParser parser, String text) {
        String cause = e.getOriginalMessage();
        // The parser takes a word that is cut, such as nul, for a wrong one.
        boolean stoppedInWord = parser.currentLocation().getCharOffset() >= text.length() && !text.endsWith("}");
        if (stoppedInWord || cause.startsWith("Unexpected end-of-input")) {
            return "the JSON is cut short";
        }
        return "the JSON is broken at line " + parser.currentLocation().getLineNr() + ", column "
                + parser.currentLocation().getColumnNr() + ": " + Printable.start(cause, LONGEST_CAUSE);
    }

    private static @Nullable Object value(JsonParser parser) throws IOException {
        return switch (parser.currentToken()) {
            case START_OBJECT -> object(parser);
            case START_ARRAY -> array(parser);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getNumberValue();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            case VALUE_STRING -> parser.getText();
            default -> null;
        };
    }

    private static Map<String, @Nullable Object> object(JsonParser parser) throws IOException {
        Map<String, @Nullable Object> members = new HashMap<>();
        while (parser.nextToken() != JsonToken.END_OBJECT) {
            String key = parser.currentName();
            parser.nextToken();
            members.put(key, value(parser));
        }
        return members;
    }

    private static List<@Nullable Object> array(JsonParser parser) throws IOException {
        List<@Nullable Object> elements = new ArrayList<>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            elements.add(value(parser));
        }
        return elements;
    }
}
