package dev.regop.spark;

import static org.apache.spark.sql.types.DataTypes.StringType;

import dev.regop.Matcher;
import java.util.List;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** {@code regexp_replace}: the text with every match replaced. Public only for Spark's generated code. */
public final class Replace extends SqlFunction<UTF8String> {
    private static final long serialVersionUID = 1;

    static final Signature SIGNATURE =
            new Signature("regexp_replace", "str, regexp, rep", List.of(3), arity -> new Replace());

    private Replace() {
        super(SIGNATURE.name(), StringType, StringType, StringType, StringType);
    }

    public @Nullable UTF8String invoke(
            @Nullable UTF8String text, @Nullable UTF8String regex, @Nullable UTF8String replacement) {
        if (text == null || regex == null || replacement == null) {
            return null;
        }
        Matcher matcher = matcher(text, regex);
        try {
            return UTF8String.fromBytes(matcher.replaceAllUtf8(replacement.toString()));
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw ArgumentException.badReplacement(text.toString(), regex.toString(), replacement.toString(), e);
        }
    }
}
