package dev.regop.project;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.regop.Pattern;
import dev.regop.PatternSet;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the release serialised opens, keeps its options and gives the release's answers. */
class ReleasedPatternsTest {
    @Test
    void eachStillOpens() throws Exception {
        try (ObjectInputStream in =
                new ObjectInputStream(Files.newInputStream(Path.of("released/patterns-0532e8b.ser")))) {
            // The filter that docs/install.md gives.
            in.setObjectInputFilter(ObjectInputFilter.Config.createFilter("dev.regop.*;java.lang.String;!*"));
            for (Pattern expected : ReleasedPatterns.all()) {
                Pattern pattern = (Pattern) in.readObject();
                assertEquals(in.readObject(), ReleasedPatterns.answer(pattern), pattern::pattern);
                assertArrayEquals(serialised(expected), serialised(pattern), pattern::pattern);
            }
            for (List<Pattern> expected : List.of(ReleasedPatterns.all(), List.<Pattern>of())) {
                PatternSet set = (PatternSet) in.readObject();
                assertEquals(in.readObject(), ReleasedPatterns.answer(set));
                assertEquals(expected.size(), set.patterns().size());
                for (int i = 0; i < expected.size(); i++) {
                    assertArrayEquals(
                            serialised(expected.get(i)),
                            serialised(set.patterns().get(i)));
                }
            }
        }
    }

    /** The one place where a pattern shows all its options. */
    private static byte[] serialised(Pattern pattern) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(pattern);
        }
        return bytes.toByteArray();
    }
}
