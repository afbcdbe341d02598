package dev.regop.spark;

import dev.regop.Matcher;
import dev.regop.Pattern;
import java.util.Arrays;
import java.util.regex.PatternSyntaxException;
import org.apache.spark.sql.connector.catalog.functions.ScalarFunction;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.unsafe.types.UTF8String;
import org.jspecify.annotations.Nullable;

/**
 * One call of a function in a query. Spark sends a copy to each task, and its generated code calls the subclass's public
 * {@code invoke} method for each row, which is why the subclasses are public.
 */
@SuppressWarnings("serial") // DataType is not Serializable, but each of its subclasses is.
abstract class SqlFunction<R> implements ScalarFunction<R> {
    private static final long serialVersionUID = 1;

    /** Static, so that it outlives tasks and queries, and with it the code that a hot pattern has generated. */
    static final Cache<String, Pattern> PATTERNS = new Cache<>(256);

    private record Recent(UTF8String regex, Pattern pattern) {}

    private final String name;
    private final DataType resultType;
    private final DataType[] inputTypes;

    /** Nearly always the next row's pattern too, which then costs neither decoding nor the cache's lock. */
    private transient @Nullable Recent recent;

    SqlFunction(String name, DataType resultType, DataType... inputTypes) {
        this.name = name;
        this.resultType = resultType;
        this.inputTypes = inputTypes;
    }

    final Matcher matcher(UTF8String text, UTF8String regex) {
        Recent last = recent;
        if (last == null || !last.regex.equals(regex)) {
            // The argument may point into a buffer that the next row overwrites.
            last = new Recent(regex.copy(), PATTERNS.get(regex.toString(), this::compile));
            recent = last;
        }
        return last.pattern.utf8Matcher(text.getByteBuffer());
    }

    final Pattern compile(String regex) {
        try {
            return Pattern.compile(regex);
        } catch (PatternSyntaxException e) {
            throw ArgumentException.badPattern(name, regex, e);
        }
    }

    @Override
    public final String name() {
        return name;
    }

    @Override
    public final String canonicalName() {
        return "dev.regop." + name;
    }

    @Override
    public final DataType[] inputTypes() {
        return inputTypes.clone();
    }

    @Override
    public final DataType resultType() {
        return resultType;
    }

    /** Spark must see two calls as the same, as in {@code SELECT f(x) ... GROUP BY f(x)}. */
    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof SqlFunction<?> that
                && name.equals(that.name)
                && Arrays.equals(inputTypes, that.inputTypes);
    }

    @Override
    public final int hashCode() {
        return name.hashCode();
    }

    /** How the function shows in a query plan. */
    @Override
    public final String toString() {
        return canonicalName();
    }
}
