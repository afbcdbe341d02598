package dev.regop;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamConstants;
import java.util.regex.PatternSyntaxException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SerialFormTest {
    @Test
    void refusesADamagedOrNewerSet() {
        assertRefused("format version 2", new SetSerialForm(2, new Pattern[0]));
        assertRefused("missing", new SetSerialForm(1, null));
        assertRefused("missing", new SetSerialForm(1, new Pattern[1]));
    }

    @Test
    void keepsLimits() throws Exception {
        Pattern pattern = read(
                write(Pattern.builder(MatchLimitTest.BLOW_UP).stepLimit(10_000).compile()));
        assertThrows(MatchLimitException.class, pattern.matcher(MatchLimitTest.HOSTILE)::find);
    }

    @Test
    void doesNotTakeInlineFlagsForGivenOnes() throws Exception {
        Pattern pattern = read(write(Pattern.compile("a(?i)b")));
        assertTrue(pattern.matcher("aB").matches());
        assertFalse(pattern.matcher("Ab").matches());
    }

    @Test
    void keepsALongTextWithLoneSurrogates() throws Exception {
        String regex = "a\uD83D".repeat(40_000);
        assertEquals(regex, read(write(Pattern.compile(regex))).pattern());
    }

    @Test
    void validatesLikeACompile() {
        assertInstanceOf(
                PatternSyntaxException.class, refusal(new SerialForm(1, "(", 0)).getCause());
        assertRefused("Unknown flag", new SerialForm(1, "a", 512));
        assertRefused("Linear time", new SerialForm(1, "(a)\\1", 0, "requireLinear", "true"));
        assertRefused("positive", new SerialForm(1, "a", 0, "stepLimit", "-1"));
    }

    @Test
    void refusesWhatItDoesNotKnow() {
        assertRefused("format version 2", new SerialForm(2, "a", 0));
        assertRefused("no option \"colour\"", new SerialForm(1, "a", 0, "colour", "red"));
        assertRefused("KLINGON", new SerialForm(1, "a", 0, "syntax", "KLINGON"));
        assertRefused("Duration", new SerialForm(1, "a", 0, "timeout", "soon"));
        assertRefused("no value", new SerialForm(1, "a", 0, "tier"));
        assertRefused("missing", new SerialForm(1, null, 0));
        assertRefused("missing", new SerialForm(1, "a", 0, "tier", null));
    }

    @ParameterizedTest
    @ValueSource(classes = {Pattern.class, PatternSet.class})
    void refusesAnObjectThatBypassesItsSerialForm(Class<?> type) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeShort(ObjectStreamConstants.STREAM_MAGIC);
        out.writeShort(ObjectStreamConstants.STREAM_VERSION);
        out.write(new byte[] {ObjectStreamConstants.TC_OBJECT, ObjectStreamConstants.TC_CLASSDESC});
        out.writeUTF(type.getName());
        out.writeLong(1); // serialVersionUID
        out.writeByte(ObjectStreamConstants.SC_SERIALIZABLE);
        out.writeShort(0); // fields
        out.write(new byte[] {ObjectStreamConstants.TC_ENDBLOCKDATA, ObjectStreamConstants.TC_NULL});
        assertThrows(InvalidObjectException.class, () -> read(bytes.toByteArray()));
    }

    private static void assertRefused(String reason, Object form) {
        String message = refusal(form).getMessage();
        assertTrue(message.contains(reason), message);
    }

    private static InvalidObjectException refusal(Object form) {
        return assertThrows(InvalidObjectException.class, () -> read(write(form)));
    }

    static byte[] write(Object object) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(object);
        }
        return bytes.toByteArray();
    }

    static Pattern read(byte[] bytes) throws IOException, ClassNotFoundException {
        return (Pattern) readAny(bytes);
    }

    static Object readAny(byte[] bytes) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            return in.readObject();
        }
    }
}
