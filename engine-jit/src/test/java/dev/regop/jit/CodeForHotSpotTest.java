package dev.regop.jit;

import static dev.regop.jit.Jobs.EVERY_START;
import static dev.regop.jit.Jobs.UNMETERED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.HotSpotDiagnosticMXBean;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.Input;
import dev.regop.ir.tree.Tree;
import dev.regop.search.Declined;
import dev.regop.search.StartSearch;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Generated code has the shapes that HotSpot makes fast. docs/hotspot.md gives the reasons. */
class CodeForHotSpotTest {
    private static final Pattern READ = Pattern.compile("[\\w$]+\\.(?:charAt|\\w+UnitAt)");
    private static final Job FILTERED = Jobs.job("b\\d", Jobs.filtered(new FindChar('b'), null), UNMETERED);

    @ParameterizedTest
    @CsvSource({
        "NARROW_STRING, Input.narrowUnitAt",
        "WIDE_STRING, Input.wideUnitAt",
        "STRING, String.charAt",
        "BYTE_ARRAY, Utf8Text$InArray.charAt",
        "BYTE_BUFFER, Utf8Text$InBuffer.charAt",
        "CHAR_SEQUENCE, CharSequence.charAt"
    })
    void eachKindOfInputIsReadByItsOwnMethodAlone(Input input, String reader) throws Declined {
        Set<String> readers = new HashSet<>();
        for (EmittersTest.JavaCase example : EmittersTest.JAVA) {
            for (Tree tree : example.trees()) {
                String listing = Jobs.listing(Jobs.job(tree, input, false), example.regex());
                READ.matcher(listing).results().forEach(read -> readers.add(read.group()));
            }
        }
        assertEquals(Set.of(reader), readers);
    }

    @Test
    void anEntryWithAPrefilterIsTooLongToBeInlined() {
        int size = MethodSizes.of(Jobs.classFile(FILTERED)).get("searchAll");
        String limit = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                .getVMOption("FreqInlineSize")
                .getValue();
        assertTrue(size > Integer.parseInt(limit), size + " bytes, and FreqInlineSize is " + limit);
    }

    @Test
    void theHalvesOfAScanningPrefilterAreCalledApart() throws Declined {
        String listing = Jobs.listing(FILTERED, "b\\d");
        assertTrue(listing.contains("Scanner.find") && listing.contains("ScanningPrefilter.windowBefore"), listing);
        assertFalse(Pattern.compile("Prefilter\\.window\\b").matcher(listing).find(), listing);
    }

    @Test
    void constantsAreStaticFinalFieldsAndTheirTablesLieInRecords() throws Declined {
        Job job = new Job(
                Jobs.study(Jobs.perl("\\b(?:\\w+|-)*\\b{wb}"), Input.STRING),
                EVERY_START,
                Input.STRING,
                false,
                new Metering(Jobs.NO_LIMITS, 24));
        Set<Class<?>> helpers = new HashSet<>();
        for (Field field : Jit.compile(job, null).getClass().getDeclaredFields()) {
            assertTrue(Modifier.isStatic(field.getModifiers()) && Modifier.isFinal(field.getModifiers()), "" + field);
            if (field.getType().getPackageName().equals(Jit.class.getPackageName())) {
                helpers.add(field.getType());
            }
        }
        assertTrue(
                helpers.containsAll(List.of(WordTable.class, WideMembers.class, BreakCheck.class, Metering.class)),
                "" + helpers);
        helpers.forEach(helper -> assertTrue(helper.isRecord(), helper + " is not a record"));
    }

    @Test
    void onlyItsOwnBackEdgeJumpsToTheLoopThatSkipsStarts() throws Declined {
        StartSearch starts = new StartSearch(2, StartSearch.Range.ALL, null, null, CodePointSet.of('b'), false);
        String listing = Jobs.listing(Jobs.job("b\\d", starts, UNMETERED), "b\\d");
        // The first read is that of the start class.
        Matcher head = Pattern.compile("(\\w+):\n.*String\\.charAt").matcher(listing);
        assertTrue(head.find() && head.end() == listing.indexOf("charAt") + "charAt".length(), listing);
        List<String> jumps = listing.lines()
                .filter(line -> line.endsWith(" " + head.group(1)))
                .toList();
        assertEquals(1, jumps.size(), listing);
    }

    @ParameterizedTest
    @CsvSource({"'[0-9]{0,3}+', 3", "'[0-9]{0,9}+', 1"})
    void aRunOfUpToThreeIsWrittenOutAndALongerOneLoops(String regex, int reads) throws Declined {
        String listing = Jobs.listing(Jobs.job(regex, EVERY_START, UNMETERED), regex);
        assertEquals(reads, READ.matcher(listing).results().count(), listing);
    }
}
