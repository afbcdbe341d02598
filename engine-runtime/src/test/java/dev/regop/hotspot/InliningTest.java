package dev.regop.hotspot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.HotSpotDiagnosticMXBean;
import dev.regop.search.DirectSearcher;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The methods on the way of a hot search lie on the right side of HotSpot's limits. */
class InliningTest {
    /** The bytes of the longest method that is inlined where it is hot. */
    private static final int FREQ_INLINE_SIZE =
            Integer.parseInt(ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
                    .getVMOption("FreqInlineSize")
                    .getValue());

    @ParameterizedTest
    @ValueSource(
            strings = {
                "runtime.Tiering.searchOutOfLine",
                "runtime.PlanKeeper.review",
                "runtime.searcher.fused.FusedSearch.search",
                "runtime.searcher.fused.Machine.tryStarts",
                "search.ScanningPrefilter.window",
                "search.scratch.Meter.refuel"
            })
    void theSlowWayIsTooLongToBeInlined(String method) throws IOException {
        int size = Bytecode.of(method).get(0).size;
        assertTrue(size > FREQ_INLINE_SIZE, size + " bytes, and FreqInlineSize is " + FREQ_INLINE_SIZE);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Pattern.matcher",
                "Matcher.of",
                "Matcher.<init>",
                "Matcher.find",
                "Matcher.matches",
                "Matcher.lookingAt",
                "Matcher.findNext",
                "Matcher.searchAtRegionStart",
                "Matcher.search",
                "Matcher.noteSearch",
                "Matcher.noteLoan",
                "Matcher.holdsGroups",
                "Matcher.takeGroups",
                "Matcher.settled",
                "Matcher.settleEnd",
                "Matcher.start",
                "Matcher.end",
                "Matcher.group",
                "LentGroups.take",
                "runtime.Engine.search",
                "runtime.Engine.tiering",
                "runtime.Tiering.search",
                "runtime.Tiering.sample",
                "runtime.prefilter.LiteralScanner.find",
                "runtime.prefilter.WindowScanner.find",
                "runtime.prefilter.QGramScanner.find",
                "runtime.prefilter.RareUnitScanner.find",
                "runtime.prefilter.RunScanner.find",
                "runtime.prefilter.ShiftOrScanner.find",
                "runtime.prefilter.ShiftOr.admits",
                "runtime.prefilter.SwarScanner.find",
                "runtime.prefilter.OffsetWindow.windowBefore",
                "runtime.prefilter.ReverseInner.windowBefore"
            })
    void theFastWayIsShortEnough(String method) throws IOException {
        for (Bytecode overload : Bytecode.of(method)) {
            assertTrue(
                    overload.size <= FREQ_INLINE_SIZE,
                    overload.size + " bytes, and FreqInlineSize is " + FREQ_INLINE_SIZE);
        }
    }

    /** A constant step for the loop's own counter would let HotSpot unroll it. */
    @Test
    void theCheckOfACandidateStepsOnlyItsIndexByAConstant() throws IOException {
        assertEquals(1, Bytecode.of("runtime.prefilter.ShiftOr.admits").get(0).constantSteps);
    }

    /** On x86-64 six arguments travel in registers, and the receiver is one of them. */
    @Test
    void generatedCodeIsEnteredWithItsArgumentsInRegisters() {
        List<Integer> counts = Arrays.stream(DirectSearcher.class.getMethods())
                .filter(method -> method.getName().equals("searchAll"))
                .map(method -> method.getParameterCount() + 1)
                .toList();
        assertTrue(counts.size() == 1 && counts.get(0) <= 6, "" + counts);
    }
}
