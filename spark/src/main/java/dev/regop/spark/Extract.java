package dev.regop.spark;

import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.StringType;

import dev.regop.Matcher;
import java.util.Arrays;
import java.util.List;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/** {@code regexp_extract}: a group of the first match, or the empty string. Public only for Spark's generated code. */
public final class Extract extends SqlFunction<UTF8String> {
    private static final long serialVersionUID = 1;

    static final Signature SIGNATURE =
            new Signature("regexp_extract", "str, regexp[, idx]", List.of(2, 3), Extract::new);

    private Extract(int arity) {
        super(SIGNATURE.name(), StringType, Arrays.copyOf(new DataType[] {StringType, StringType, IntegerType}, arity));
    }

    public @Nullable UTF8String invoke(@Nullable UTF8String text, @Nullable UTF8String regex) {
        return invoke(text, regex, 1);
    }

    /** Spark itself answers null for a null {@code group}, since the parameter is a primitive. */
    public @Nullable UTF8String invoke(@Nullable UTF8String text, @Nullable UTF8String regex, int group) {
        if (text == null || regex == null) {
            return null;
        }
        Matcher match = matcher(text, regex);
        if (!match.find()) {
            return UTF8String.EMPTY_UTF8;
        }
        // Like the built-in, this minds a bad group only in a row that matches.
        if (group < 0 || group > match.groupCount()) {
            throw ArgumentException.badGroup(name(), match.groupCount(), group);
        }
        int start = match.start(group);
        int end = match.end(group);
        return start == end ? UTF8String.EMPTY_UTF8 : text.copyUTF8String(start, end - 1); // Its end is inclusive.
    }
}
