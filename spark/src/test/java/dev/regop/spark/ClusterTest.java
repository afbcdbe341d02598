package dev.regop.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.SparkThrowable;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.rdd.RDD;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import scala.Function1;
import scala.Tuple2;
import scala.collection.Iterator;
import scala.reflect.ClassTag;

/** Runs the functions on executor processes, beside Spark's own. */
class ClusterTest {
    private static final String TEXTS =
            "NULL, '', 'a', 'ab12 cd345', 'AB', 'naïve café 7', 'Привет 42', '日本語 x=1', 'a😀b', 'one\\ntwo\\n', '$1'";

    /** Each has a group. None can match the empty string inside 😀, where the built-in cuts the character in two. */
    private static final String PATTERNS = """
            NULL, '(a)', '(x)?b', r'([a-z]+)(\\d+)', r'(\\p{L}+) (\\d)', '(?iu)(привет|ab)', '(é|語)', '^(.)(.)', \
            '(?m)(o)$', '^()', r'(\\w)(?=\\d)', r'(?<=a)([^a])', r'(.).*\\1', '(never)'""";

    private static SparkSession spark;

    @BeforeAll
    static void start() throws IOException {
        spark = Cluster.start();
        // From range(), since the driver itself would evaluate a query over VALUES.
        spark.sql("""
                CREATE TEMPORARY VIEW cases AS SELECT * FROM range(0, 2, 1, 2)
                LATERAL VIEW explode(array(%s)) AS pattern
                LATERAL VIEW explode(array(%s)) AS text
                LATERAL VIEW inline(array((0, '<$1|$0>'), (1, r'\\$é'), (1, ''), (NULL, NULL))) AS idx, rep
                """.formatted(PATTERNS, TEXTS));
        LogLines.create(spark, 2_000, Cluster.EXECUTORS).createOrReplaceTempView("logs");
    }

    @AfterAll
    static void stop() {
        if (spark != null) {
            spark.stop();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "rlike(text, pattern)",
                "rlike(id, 1)",
                "rlike(text, NULL)",
                "regexp_extract(text, pattern)",
                "regexp_extract(text, pattern, idx)",
                "regexp_extract(text, 'never', 9)",
                "regexp_replace(text, pattern, rep)",
                "regexp_replace(text, 'never', '$')"
            })
    void answersAsTheBuiltInDoes(String call) {
        assertSameAnswers(call, "regop." + call, "cases");
    }

    @Test
    void firstMatchingAnswersAsCaseWhenDoes() {
        assertSameAnswers("""
                CASE WHEN text IS NULL OR idx IS NULL THEN NULL
                WHEN text RLIKE '7$' THEN 0 WHEN text RLIKE pattern THEN 1 WHEN text RLIKE 'b' THEN 2 ELSE -1 END
                """, "regop.first_matching(text, if(idx IS NULL, NULL, array('7$', pattern, 'b')))", "cases");
    }

    @Test
    void answersAlikeWithoutSparksGeneratedCode() {
        spark.conf().set("spark.sql.codegen.wholeStage", false);
        spark.conf().set("spark.sql.codegen.factoryMode", "NO_CODEGEN");
        try {
            String calls = "struct(%1$srlike(text, pattern), %1$sregexp_extract(text, pattern, idx))";
            assertSameAnswers(calls.formatted(""), calls.formatted("regop."), "cases");
        } finally {
            spark.conf().unset("spark.sql.codegen.wholeStage");
            spark.conf().unset("spark.sql.codegen.factoryMode");
        }
    }

    @Test
    void theBenchmarksQueriesAnswerAlike() {
        for (Workload workload : Workload.ALL) {
            assertSameAnswers(workload.builtIn(), workload.regop(), "logs");
        }
    }

    @Test
    void malformedBytesAreKeptAndCharactersAreNotCut() {
        Row row = rows("""
                SELECT hex(regop.regexp_extract(bad, 'a(.)')), hex(regop.regexp_replace(bad, 'b', 'c')),
                       regop.regexp_replace(emoji, '', '-')
                FROM (SELECT concat(cast(x'61FF62' AS STRING), id) AS bad, concat('😀', id) AS emoji FROM range(1))
                """).get(0);
        assertEquals("FF 61FF6330 -😀-0-", row.mkString(" "));
    }

    @Test
    void aQueryCanGroupByACall() {
        String query = "SELECT %1$s, count(*) FROM logs GROUP BY %1$s ORDER BY 1";
        String call = "regexp_extract(line, '(GET|POST)')";
        assertEquals(rows(query.formatted(call)), rows(query.formatted("regop." + call)));
    }

    /** The built-in rlike has a condition only where Spark does not generate its code, as for constant arguments. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            rlike('a', '[z-a]')                     | [z-a]
            regexp_extract(text, 'a(b')             | a(b
            regexp_extract(text, concat('\\'(', id)) | '(0
            regexp_extract(text, '(a)', 2)          | between 0 and 1, but got 2
            regexp_extract(text, '(a)', -1)         | between 0 and 1, but got -1
            regexp_extract(text, 'a')               | between 0 and 0, but got 1
            regexp_replace(text, 'a(b', '')         | a(b
            regexp_replace(text, 'é', '$')          | $ must be followed by a group
            regexp_replace(text, '(é)', '$2')       | group 2
            regexp_replace(text, 'é', '$' '{year}') | year
            rlike(text)                             | requires 2 parameters
            regexp_extract(text, 'a', 1, 1)         | requires [2, 3] parameters
            """)
    void failsAsTheBuiltInDoes(String call, String cause) {
        Exception builtIn = failure(call);
        Exception regop = failure("regop." + call);
        SparkThrowable expected = assertInstanceOf(SparkThrowable.class, builtIn);
        SparkThrowable actual = assertInstanceOf(SparkThrowable.class, regop);
        assertEquals(expected.getCondition(), actual.getCondition());
        assertFalse(expected.getMessageParameters().isEmpty());
        assertEquals(expected.getMessageParameters(), actual.getMessageParameters());
        assertEquals(expected.getSqlState(), actual.getSqlState());
        assertEquals(builtIn instanceof AnalysisException, regop instanceof AnalysisException);
        assertTrue(regop.getMessage().contains("SQLSTATE: " + expected.getSqlState()), regop::getMessage);
        assertTrue(regop.getMessage().contains(cause), regop::getMessage);
    }

    /** Their parameters quote the call, or count the built-in's fourth argument. */
    @ParameterizedTest
    @ValueSource(strings = {"rlike(array(text), 'a')", "regexp_replace(text, 'a')"})
    void aBadCallHasTheBuiltInsCondition(String call) {
        assertEquals(
                assertInstanceOf(AnalysisException.class, failure(call)).getCondition(),
                assertInstanceOf(AnalysisException.class, failure("regop." + call))
                        .getCondition());
    }

    @Test
    void aBadRuleFailsAsABadPatternDoes() {
        ArgumentException error =
                assertInstanceOf(ArgumentException.class, failure("regop.first_matching(text, array('a', '[z-a]'))"));
        assertEquals("INVALID_PARAMETER_VALUE.PATTERN", error.getCondition());
        assertEquals(
                Map.of("functionName", "`first_matching`", "parameter", "`regexp`", "value", "'[z-a]'"),
                error.getMessageParameters());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            regop.regexp_replace(text, 'a', 'b', 2)                    | `regexp_replace` requires 3 parameters
            regop.rlike(text COLLATE UTF8_LCASE, 'a')                  | UTF8_BINARY
            regop.first_matching(text, array('a' COLLATE UTF8_LCASE))  | UTF8_BINARY
            regop.first_matching(text, 'a')                            | ARRAY<STRING>
            regop.missing(text)                                        | missing
            """)
    void aBadCallIsRefusedBeforeItRuns(String call, String cause) {
        String message =
                assertInstanceOf(AnalysisException.class, failure(call)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void eachExecutorCompilesAPatternOnce() {
        Map<Long, List<Long>> expected = new HashMap<>();
        buildsAfter("SELECT * FROM logs")
                .forEach((process, builds) -> expected.put(process, List.of(builds.get(0) + 2, builds.get(1) + 1)));
        assertEquals(Cluster.EXECUTORS, expected.size());
        assertFalse(expected.containsKey(ProcessHandle.current().pid()));

        // Three functions share two patterns that change from row to row. Only the first query compiles anything.
        for (int query = 0; query < 3; query++) {
            assertEquals(expected, buildsAfter("""
                    SELECT regop.rlike(line, regex), regop.regexp_extract(line, regex),
                           regop.regexp_replace(line, regex, ''), regop.first_matching(line, array('one', 'list'))
                    FROM (SELECT line, if(length(line) % 2 = 0, '(even)', '(odd)') AS regex FROM logs)
                    """));
        }
    }

    /** Each statement of the page's SQL ends in a comment with its answer. */
    @Test
    void theManualsExamplesGiveTheirAnswers() throws IOException {
        String page = Files.readString(Path.of("../docs/spark.md"));
        assertTrue(page.contains("spark.sql.catalog.regop=" + spark.conf().get("spark.sql.catalog.regop")));
        int start = page.indexOf("```sql\n") + "```sql\n".length();
        for (String example :
                page.substring(start, page.indexOf("\n```", start)).split("\n(?=SELECT)", -1)) {
            String[] queryAndAnswer = example.split("; +-- ", -1);
            assertEquals(queryAndAnswer[1], rows(queryAndAnswer[0]).get(0).mkString(), example);
        }
    }

    private static void assertSameAnswers(String builtIn, String regop, String table) {
        List<Row> rows = rows("SELECT " + builtIn + ", " + regop + ", * FROM " + table);
        assertTrue(rows.size() > 1_000);
        for (Row row : rows) {
            assertEquals(row.get(0), row.get(1), () -> regop + " in " + row);
        }
    }

    private static Exception failure(String call) {
        return assertThrows(Exception.class, () -> rows("SELECT " + call + " FROM cases WHERE id = 0"));
    }

    private static List<Row> rows(String query) {
        return spark.sql(query).collectAsList();
    }

    /**
     * Runs a query with one task on each executor. Returns, by process id, how many patterns and how many rule lists each
     * has compiled by then.
     */
    private static Map<Long, List<Long>> buildsAfter(String query) {
        // The tasks of a barrier stage all run at once, and an executor has room for one.
        RDD<Tuple2<Long, List<Long>>> builds =
                spark.sql(query).rdd().barrier().mapPartitions(new CountBuilds(), false, ClassTag.apply(Tuple2.class));
        return JavaPairRDD.fromJavaRDD(builds.toJavaRDD()).collectAsMap();
    }

    private static final class CountBuilds
            implements Function1<Iterator<Row>, Iterator<Tuple2<Long, List<Long>>>>, Serializable {
        private static final long serialVersionUID = 1;

        @Override
        public Iterator<Tuple2<Long, List<Long>>> apply(Iterator<Row> rows) {
            while (rows.hasNext()) {
                rows.next();
            }
            List<Long> builds = List.of(SqlFunction.PATTERNS.builds(), FirstMatching.SETS.builds());
            return Iterator.single(new Tuple2<>(ProcessHandle.current().pid(), builds));
        }
    }
}
