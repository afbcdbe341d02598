package dev.regop.jit;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.regop.ir.Mode;
import dev.regop.ir.rewrite.Rewrites;
import dev.regop.ir.study.Study;
import dev.regop.ir.text.Input;
import dev.regop.ir.text.Utf8Text;
import dev.regop.ir.text.WordRule;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Tree;
import dev.regop.jit.code.Listing;
import dev.regop.parser.JavaSyntax;
import dev.regop.parser.PerlSyntax;
import dev.regop.search.Declined;
import dev.regop.search.Match;
import dev.regop.search.Prefilter;
import dev.regop.search.Searcher;
import dev.regop.search.StartSearch;
import dev.regop.search.Subject;
import dev.regop.search.scratch.SearchLimits;
import dev.regop.search.scratch.Workspace;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Jobs without a planner, and a way to run their code. */
final class Jobs {
    static final String NO_MATCH = "none";
    static final StartSearch EVERY_START = StartSearch.plain(Mode.FIND);
    static final SearchLimits NO_LIMITS = stepLimit(SearchLimits.NONE);
    static final Metering UNMETERED = new Metering(NO_LIMITS, 0);

    private Jobs() {}

    static StartSearch filtered(Prefilter filter, Prefilter gate) {
        return new StartSearch(0, StartSearch.Range.ALL, gate, filter, null, false);
    }

    static SearchLimits stepLimit(long steps) {
        return new SearchLimits(
                SearchLimits.NONE, steps, false, (cause, message) -> new IllegalStateException(cause.name()));
    }

    static Tree java(String regex) {
        return java(regex, 0);
    }

    static Tree java(String regex, int flags) {
        return JavaSyntax.parse(regex, flags, WordRule.ofRunningJdk(), null);
    }

    static Tree perl(String regex) {
        return PerlSyntax.parse(regex, 0, null);
    }

    /** The tree as parsed, as every pattern runs it, and as a hot one does. Each has nodes that the others lack. */
    static List<Tree> stages(Tree parsed) {
        Node tidy = Rewrites.cheap(parsed.root(), Set.of());
        return List.of(
                parsed, parsed.withRoot(tidy), parsed.withRoot(Rewrites.deep(tidy, Set.of(), new ArrayList<>())));
    }

    static Study study(Tree tree, Input input) {
        return Study.of(tree.in(input.encoding()), tree.root(), Mode.FIND);
    }

    static Job job(Tree tree, Input input, boolean inRegions) {
        return new Job(study(tree, input), EVERY_START, input, inRegions, UNMETERED);
    }

    /** For whole strings. */
    static Job job(String regex, StartSearch starts, Metering meter) {
        return new Job(study(java(regex), Input.STRING), starts, Input.STRING, false, meter);
    }

    static String listing(Job job, String regex) throws Declined {
        Listing listing = new Listing(regex);
        Jit.compile(job, listing);
        return listing.toString();
    }

    /** The class file of {@link Jit}'s first attempt. */
    static byte[] classFile(Job job) {
        Generation generation = new Generation(job, Partition.BUDGET, null);
        ScanEmitter.emit(generation);
        return generation.target.finish();
    }

    static CharSequence as(Input input, String text) {
        byte[] bytes = text.getBytes(UTF_8);
        return switch (input) {
            case STRING, NARROW_STRING, WIDE_STRING -> text;
            case CHAR_SEQUENCE, BUILDER -> CharBuffer.wrap(text);
            case BYTE_ARRAY -> Utf8Text.of(bytes, 0, bytes.length);
            case BYTE_BUFFER ->
                Utf8Text.of(ByteBuffer.allocateDirect(bytes.length).put(bytes).flip());
        };
    }

    static String find(Job job, String text) throws Declined {
        return find(job, Jit.compile(job, null), Subject.of(as(job.input(), text)));
    }

    /** The spans of the first match and of its groups, as in {@code 0-2 1-2 unset}. */
    static String find(Job job, Searcher code, Subject subject) {
        int[] groups = new int[2 * job.study().tree().groupCount()];
        Workspace workspace = Workspace.borrow(job.meter().limits());
        try {
            long match = code.search(subject, subject.from, groups, workspace);
            if (match == Match.NONE) {
                return NO_MATCH;
            }
            StringBuilder spans = new StringBuilder(span(Match.start(match), Match.end(match)));
            for (int i = 0; i < groups.length; i += 2) {
                spans.append(' ').append(span(groups[i], groups[i + 1]));
            }
            return spans.toString();
        } finally {
            workspace.release();
        }
    }

    static String span(int start, int end) {
        return start == -1 && end == -1 ? "unset" : start + "-" + end;
    }
}
