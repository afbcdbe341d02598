package dev.regop.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles the sources with one more kind of node, as someone who adds a construct would. */
class NodeKindsTest {
    private static final Path NODE_KIND =
            Checkout.ROOT.resolve("engine-ir/src/main/java/dev/regop/ir/tree/NodeKind.java");

    private static final String PASSES = """
            LookbehindCheck Loops Widths Placement GroupsInLoops
            Length FirstSet Follow Anchoring Shapes MatchOrder AutoAtomic LazyLookaheads Assembler
            Emitter Partition Generation GroupRange AssertionEmitter Nfa Splits EveryParse
            GroupLabels LeafCaptions JdkMisreadings JdkBugs""";

    @TempDir
    Path folder;

    /** A line of a source file. */
    private record Place(String file, long line) {
        Place(JavaFileObject source, long line) {
            this(Path.of(source.toUri()).getFileName().toString(), line);
        }
    }

    /** The switches on the kind that the compiler refuses, and those that it lets pass. */
    private record Switches(List<Place> refused, List<Place> silent) {}

    @Test
    void aNewKindFailsToCompileInEveryPass() throws IOException {
        Switches switches = withNewKind(mainSources());
        assertEquals(List.of(), switches.silent(), "A switch on the kind must be an expression, and have no default");
        for (String pass : PASSES.split("\\s+", -1)) {
            assertTrue(
                    switches.refused().stream().anyMatch(place -> place.file().equals(pass + ".java")),
                    pass + " still compiles");
        }
    }

    @Test
    void aDefaultAndASwitchStatementAreNoticed() throws IOException {
        Path lax = Files.writeString(folder.resolve("Lax.java"), """
                class Lax {
                    int pass(dev.regop.ir.tree.NodeKind kind) {
                        switch (kind) { case EXACT -> {} }
                        return switch (kind) { case EXACT -> 1; default -> 0; };
                    }
                }""");
        assertEquals(
                List.of(new Place("Lax.java", 3), new Place("Lax.java", 4)),
                withNewKind(List.of(lax)).silent());
    }

    private static List<Path> mainSources() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (Path module : Checkout.list(Checkout.ROOT)) {
            if (module.getFileName().toString().matches("engine-.*|agent|cli")) {
                try (Stream<Path> files = Files.walk(module.resolve("src/main/java"))) {
                    files.filter(file -> file.getFileName().toString().matches("\\w+\\.java"))
                            .filter(file -> !file.equals(NODE_KIND))
                            .forEach(sources::add);
                }
            }
        }
        return sources;
    }

    private Switches withNewKind(List<Path> sources) throws IOException {
        String kinds = Files.readString(NODE_KIND);
        String more = kinds.replace("enum NodeKind {", "enum NodeKind { NEW,");
        assertNotEquals(kinds, more);
        List<Path> files = new ArrayList<>(sources);
        files.add(Files.writeString(folder.resolve("NodeKind.java"), more));

        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> errors = new DiagnosticCollector<>();
        String classPath = System.getProperty("java.class.path");
        // Without the first option, javac stops looking for missing cases after the first class that has one.
        List<String> options =
                List.of("-XDshould-stop.ifError=FLOW", "-Xmaxerrs", "999", "-proc:none", "-cp", classPath);
        try (StandardJavaFileManager manager = compiler.getStandardFileManager(null, null, UTF_8)) {
            JavacTask task = (JavacTask)
                    compiler.getTask(null, manager, errors, options, null, manager.getJavaFileObjectsFromPaths(files));
            Iterable<? extends CompilationUnitTree> units = task.parse();
            task.analyze();
            List<Place> refused = new ArrayList<>();
            for (var error : errors.getDiagnostics()) {
                if (error.getKind() == Diagnostic.Kind.ERROR) {
                    assertEquals("compiler.err.not.exhaustive", error.getCode(), error::toString);
                    refused.add(new Place(error.getSource(), error.getLineNumber()));
                }
            }
            List<Place> silent = new ArrayList<>();
            units.forEach(unit -> new SwitchFinder(Trees.instance(task)).scan(unit, silent));
            silent.removeAll(refused);
            return new Switches(refused, silent);
        }
    }

    /** Lists the switches on a {@code NodeKind}. */
    private static final class SwitchFinder extends TreePathScanner<Void, List<Place>> {
        private final Trees trees;

        SwitchFinder(Trees trees) {
            this.trees = trees;
        }

        @Override
        public Void visitSwitch(SwitchTree tree, List<Place> found) {
            note(tree, tree.getExpression(), found);
            return super.visitSwitch(tree, found);
        }

        @Override
        public Void visitSwitchExpression(SwitchExpressionTree tree, List<Place> found) {
            note(tree, tree.getExpression(), found);
            return super.visitSwitchExpression(tree, found);
        }

        private void note(Tree tree, ExpressionTree selector, List<Place> found) {
            String type = String.valueOf(trees.getTypeMirror(new TreePath(getCurrentPath(), selector)));
            if (type.equals("dev.regop.ir.tree.NodeKind")) {
                CompilationUnitTree unit = getCurrentPath().getCompilationUnit();
                long start = trees.getSourcePositions().getStartPosition(unit, tree);
                found.add(new Place(unit.getSourceFile(), unit.getLineMap().getLineNumber(start)));
            }
        }
    }
}
