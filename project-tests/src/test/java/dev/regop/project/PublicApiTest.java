package dev.regop.project;

import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each line of {@code public-api.txt} is a promise to users: lines may be added, but never changed or removed. */
class PublicApiTest {
    @Test
    void isExactlyWhatIsPromised() throws Exception {
        List<String> actual = PublicApi.listing();
        Files.write(Path.of("target/public-api.txt"), actual);
        assertIterableEquals(
                Files.readAllLines(Path.of("public-api.txt")),
                actual,
                "In project-tests, compare public-api.txt with target/public-api.txt");
    }
}
