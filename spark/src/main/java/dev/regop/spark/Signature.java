package dev.regop.spark;

import java.util.List;
import java.util.function.IntFunction;
import org.apache.spark.sql.connector.catalog.functions.BoundFunction;
import org.apache.spark.sql.connector.catalog.functions.UnboundFunction;
import org.apache.spark.sql.errors.QueryCompilationErrors;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import scala.collection.immutable.Seq;
import scala.jdk.javaapi.CollectionConverters;

/**
 * A function as the catalog lists it. It checks a call, and Spark then casts the arguments.
 *
 * @param arities the numbers of arguments that it takes
 * @param call makes the object behind one call, from its number of arguments
 */
record Signature(String name, String parameters, List<Integer> arities, IntFunction<SqlFunction<?>> call)
        implements UnboundFunction {
    @Override
    public String description() {
        return name + "(" + parameters + ")";
    }

    @Override
    public BoundFunction bind(StructType arguments) {
        if (!arities.contains(arguments.size())) {
            throw Signature.<RuntimeException>unchecked(wrongArity(arguments.size()));
        }
        for (StructField argument : arguments.fields()) {
            requireBinaryCollation(argument.dataType());
        }
        return call.apply(arguments.size());
    }

    /** The built-in's error. An {@code UnsupportedOperationException} would reach the user under another condition. */
    private Throwable wrongArity(int actual) {
        Seq<Object> expected =
                CollectionConverters.asScala(List.<Object>copyOf(arities)).toSeq();
        String noLegacyForm = "";
        return QueryCompilationErrors.wrongNumArgsError(
                name, expected, actual, noLegacyForm, noLegacyForm, noLegacyForm);
    }

    /** Spark's {@code AnalysisException} is checked in Java alone, so {@link #bind} cannot declare it. */
    @SuppressWarnings("unchecked")
    private static <T extends Throwable> RuntimeException unchecked(Throwable error) throws T {
        throw (T) error;
    }

    /** The built-ins ignore case under UTF8_LCASE. A silent cast would drop the collation, and so change the answer. */
    private static void requireBinaryCollation(DataType type) {
        if (type instanceof ArrayType array) {
            requireBinaryCollation(array.elementType());
        } else if (type instanceof StringType string && !string.isUTF8BinaryCollation()) {
            throw new UnsupportedOperationException(
                    "only the collation UTF8_BINARY is supported; cast to it, and write (?iu) to ignore case");
        }
    }
}
