package dev.regop.spark;

import java.util.Map;
import java.util.regex.PatternSyntaxException;
import org.apache.spark.SparkThrowable;
import org.apache.spark.sql.errors.QueryExecutionErrors;
import org.jspecify.annotations.Nullable;

/**
 * A bad argument, with the condition, parameters and message of the built-in function's error, and so with its SQL state.
 * Spark's own factories supply them, since they also decide how a name or a value is quoted.
 */
final class ArgumentException extends IllegalArgumentException implements SparkThrowable {
    private static final long serialVersionUID = 2;

    private final String condition;

    @SuppressWarnings("serial") // The maps of Map.copyOf are Serializable.
    private final Map<String, String> parameters;

    private ArgumentException(RuntimeException builtIn, @Nullable Throwable cause) {
        // Spark's message quotes the argument, but does not say what is wrong with it.
        super(builtIn.getMessage() + (cause == null ? "" : "\n" + cause.getMessage()), cause);
        SparkThrowable error = (SparkThrowable) builtIn;
        this.condition = error.getCondition();
        this.parameters = Map.copyOf(error.getMessageParameters());
    }

    static ArgumentException badPattern(String function, String regex, PatternSyntaxException cause) {
        return new ArgumentException(QueryExecutionErrors.invalidPatternError(function, regex, cause), cause);
    }

    static ArgumentException badGroup(String function, int groupCount, int group) {
        return new ArgumentException(
                QueryExecutionErrors.invalidRegexGroupIndexError(function, groupCount, group), null);
    }

    static ArgumentException badReplacement(String text, String regex, String replacement, RuntimeException cause) {
        int position = 1; // The default of the built-in's fourth argument.
        return new ArgumentException(
                QueryExecutionErrors.invalidRegexpReplaceError(text, regex, replacement, position, cause), cause);
    }

    @Override
    public String getCondition() {
        return condition;
    }

    @Override
    public Map<String, String> getMessageParameters() {
        return parameters;
    }
}
