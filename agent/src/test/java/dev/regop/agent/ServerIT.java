package dev.regop.agent;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real server, whose regex is in an annotation and is run by a library. */
class ServerIT {
    private static final String LONG = "a-1".repeat(50_000);

    private final Jvm jvm;

    ServerIT(@TempDir Path folder) {
        jvm = new Jvm(folder);
    }

    @Test
    void withoutTheAgentALongFieldOverflowsTheStack() throws IOException, InterruptedException {
        assertEquals(List.of(200, 400, 500, 500), statuses(List.of()));
        assertTrue(Files.readString(jvm.folder().resolve("log")).contains("StackOverflowError"));
    }

    @Test
    void withItTheFieldIsJudged() throws IOException, InterruptedException {
        assertEquals(List.of(200, 400, 200, 400), statuses(List.of(jvm.reporting(""))));
        JsonNode slug = jvm.reportOf(Server.SLUG);
        assertEquals(1, slug.get("overflows").asInt());
        assertTrue(slug.get("compiledAt").asText().startsWith("org.hibernate.validator."), slug::toString);
    }

    private List<Integer> statuses(List<String> flags) throws IOException, InterruptedException {
        Process server = Jvm.java(flags, Server.class.getName(), jvm.folder().toString())
                .redirectError(jvm.folder().resolve("log").toFile())
                .start();
        try {
            URI uri = URI.create(
                    "http://127.0.0.1:" + Integer.parseInt(server.inputReader().readLine()) + "/");
            List<Integer> statuses =
                    List.of(post(uri, "a-1"), post(uri, "a_1"), post(uri, LONG), post(uri, LONG + "_"));
            server.getOutputStream().close();
            assertTrue(server.waitFor(1, TimeUnit.MINUTES));
            return statuses;
        } finally {
            server.destroyForcibly();
        }
    }

    private static int post(URI uri, String slug) throws IOException {
        HttpURLConnection connection = (HttpURLConnection) uri.toURL().openConnection(Proxy.NO_PROXY);
        connection.setDoOutput(true);
        connection.setReadTimeout(120_000);
        try (OutputStream body = connection.getOutputStream()) {
            body.write(("slug=" + slug).getBytes(StandardCharsets.UTF_8));
        }
        return connection.getResponseCode();
    }
}
