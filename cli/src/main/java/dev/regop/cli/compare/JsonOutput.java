package dev.regop.cli.compare;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.regop.cli.classes.Findings;
import dev.regop.cli.io.Terminal;
import dev.regop.cli.pattern.FlagNames;
import dev.regop.cli.pattern.Place;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * Prints a check as one JSON document, at the end, so that an error leaves no half of one.
 *
 * @param optionFlags the flags that the options give to every pattern
 */
record JsonOutput(Terminal terminal, int optionFlags) implements CheckOutput {
    @Override
    public void finish(Summary summary) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = new JsonFactory().createGenerator(text)) {
            // A pattern may have half of a surrogate pair, which UTF-8 cannot hold.
            json.setHighestNonEscapedChar('~');
            json.writeStartObject();
            json.writeArrayFieldStart("patterns");
            for (Report report : summary.reports()) {
                write(report, json);
            }
            json.writeEndArray();
            write(summary, json);
            json.writeEndObject();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        terminal.printLine(text.toString());
    }

    private void write(Report report, JsonGenerator json) throws IOException {
        Subject subject = report.subject();
        boolean compiles = report.error() == null;
        json.writeStartObject();
        json.writeStringField("pattern", subject.regex());
        write("flags", FlagNames.of(subject.flags() | optionFlags), json);
        json.writeArrayFieldStart("places");
        for (Place place : subject.places()) {
            write(place, json);
        }
        json.writeEndArray();
        json.writeBooleanField("ok", !report.failed());
        json.writeBooleanField("compiles", compiles);
        json.writeStringField("error", report.error());
        json.writeObjectField("linear", compiles ? report.whyNotLinear() == null : null);
        json.writeStringField("whyNotLinear", report.whyNotLinear());
        write("plan", report.rows().getOrDefault(Checker.PLAN, List.of()), json);
        json.writeObjectField("agrees", report.agrees());
        write("comparison", report.rows().getOrDefault(Checker.AGREES, List.of()), json);
        json.writeObjectField(
                "speedUp", report.speedUp().isPresent() ? report.speedUp().getAsDouble() : null);
        json.writeEndObject();
    }

    private static void write(Place place, JsonGenerator json) throws IOException {
        json.writeStartObject();
        json.writeStringField("file", place.file());
        json.writeStringField("class", place.className());
        json.writeStringField("member", place.member());
        json.writeObjectField("line", place.line() == 0 ? null : place.line());
        json.writeEndObject();
    }

    private static void write(Summary summary, JsonGenerator json) throws IOException {
        Findings findings = summary.findings();
        json.writeObjectFieldStart("summary");
        json.writeNumberField("patterns", summary.reports().size());
        json.writeNumberField("ok", summary.ok());
        json.writeNumberField("failed", summary.failed());
        json.writeNumberField("notLinear", summary.notLinear());
        json.writeNumberField("classes", findings == null ? 0 : findings.classes());
        json.writeNumberField("callsNotConstant", findings == null ? 0 : findings.callsNotConstant());
        json.writeNumberField("skipped", findings == null ? 0 : findings.skipped());
        json.writeObjectField("speedUp", summary.timed() == 0 ? null : summary.speedUp());
        json.writeEndObject();
    }

    private static void write(String key, List<String> strings, JsonGenerator json) throws IOException {
        json.writeFieldName(key);
        json.writeArray(strings.toArray(String[]::new), 0, strings.size());
    }
}
