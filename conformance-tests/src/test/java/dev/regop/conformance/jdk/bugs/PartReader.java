package dev.regop.conformance.jdk.bugs;

import dev.regop.conformance.model.Regex;
import dev.regop.ir.text.CodePointSet;
import dev.regop.ir.text.WordRule;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Span;
import dev.regop.parser.JavaSyntax;
import dev.regop.parser.descent.Budget;
import dev.regop.parser.descent.Cursor;
import dev.regop.parser.descent.Descent;
import dev.regop.parser.descent.Dialect;
import dev.regop.parser.descent.Flags;
import dev.regop.parser.descent.Quantifier;
import dev.regop.parser.descent.Watcher;
import dev.regop.parser.unicode.CaseVariants;
import dev.regop.parser.unicode.LineBreak;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a valid pattern into {@link Part}s. regop's dialect reads each token, and this puts them together. */
final class PartReader<G> extends Descent<G> {
    private static final Node NOTHING = Node.Sequence.empty(Span.NONE);

    private final Cursor in;
    private final Dialect<G> dialect;
    private final int flags;
    private final Consumer<Part> result;
    private String directives = "";

    private record Literal(CodePointSet cases, String text) {}

    private PartReader(Cursor in, Dialect<G> dialect, Budget budget, int flags, Consumer<Part> result) {
        super(in, dialect, budget);
        this.in = in;
        this.dialect = dialect;
        this.flags = flags;
        this.result = result;
    }

    static Part read(Regex regex) {
        if ((regex.flags() & Flags.LITERAL) != 0) {
            List<CodePointSet> characters = regex.text()
                    .codePoints()
                    .mapToObj(c -> cases(c, CaseVariants.of(c, Flags.folding(Flags.withImplied(regex.flags())))))
                    .toList();
            return new Part.Sequence(List.of(new Part.Word(characters, new Atom("", Pattern.quote(regex.text()), 0))));
        }
        List<Part> readings = new ArrayList<>();
        JavaSyntax.parse(regex.text(), regex.flags(), WordRule.ofRunningJdk(), new Watcher() {
            @Override
            public <T> Descent<T> descent(Cursor in, Dialect<T> dialect, Budget budget) {
                return new PartReader<>(in, dialect, budget, regex.flags(), readings::add);
            }
        });
        return readings.get(readings.size() - 1);
    }

    @Override
    public Node alternation() {
        result.accept(choices());
        return NOTHING;
    }

    private Part choices() {
        List<Part> choices = new ArrayList<>();
        do {
            choices.add(sequence());
        } while (dialect.bar());
        return choices.size() == 1 ? choices.get(0) : new Part.Branch(choices);
    }

    private Part sequence() {
        List<Part> items = new ArrayList<>();
        List<Literal> run = new ArrayList<>();
        for (Dialect.Ahead ahead = dialect.ahead(); ahead != Dialect.Ahead.BRANCH_END; ahead = dialect.ahead()) {
            Literal literal = ahead == Dialect.Ahead.GROUP || ahead == Dialect.Ahead.CLASS ? null : literal();
            Part atom = literal != null ? lone(literal) : null;
            Quantifier count = literal != null ? dialect.quantifier() : null;
            if (literal != null && count == null) {
                run.add(literal);
                continue;
            }
            endRun(run, items);
            if (literal == null) {
                atom = ahead == Dialect.Ahead.GROUP ? group() : leaf(ahead);
                count = atom == null ? null : dialect.quantifier();
            }
            if (atom != null) {
                items.add(count == null ? atom : new Part.Repeat(atom, count));
            }
        }
        endRun(run, items);
        return new Part.Sequence(items);
    }

    private @Nullable Literal literal() {
        int start = in.position();
        int literal = dialect.literal();
        return literal == Dialect.NOT_LITERAL
                ? null
                : new Literal(cases(literal, dialect.variants(literal)), in.textFrom(start));
    }

    private static CodePointSet cases(int literal, @Nullable CodePointSet variants) {
        return Objects.requireNonNullElse(variants, CodePointSet.of(literal));
    }

    private Part lone(Literal literal) {
        return new Part.One(new CharacterSet(literal.cases(), atom(literal.text())));
    }

    private void endRun(List<Literal> run, List<Part> items) {
        if (run.size() == 1) {
            items.add(lone(run.get(0)));
        } else if (!run.isEmpty()) {
            String text = String.join("", run.stream().map(Literal::text).toList());
            items.add(new Part.Word(run.stream().map(Literal::cases).toList(), atom(text)));
        }
        run.clear();
    }

    private Atom atom(String text) {
        return new Atom(directives, text, flags);
    }

    private Part leaf(Dialect.Ahead ahead) {
        int start = in.position();
        Node node = ahead == Dialect.Ahead.CLASS ? dialect.characterClass() : dialect.leaf();
        if (node instanceof Node.AnyOf one) {
            return new Part.One(new CharacterSet(one.set(), atom(in.textFrom(start))));
        } else if (node instanceof Node.Composed composed) {
            return new Part.Composed(new CharacterSet(composed.set(), atom(in.textFrom(start))));
        } else if (node instanceof Node.Assertion assertion) {
            return new Part.Assertion(assertion.anchor());
        } else if (node instanceof Node.Boundary boundary) {
            return new Part.Boundary(boundary);
        } else if (node instanceof Node.BackReference reference) {
            return new Part.BackReference(reference);
        } else if (node instanceof Node.Look look) {
            return look.behind() ? Part.Escape.REFERENCE_TO_NO_GROUP : Part.Escape.GRAPHEME_BOUNDARY;
        } else if (node instanceof Node.Token) {
            return Part.Escape.CLUSTER;
        }
        return LineBreak.is(node) ? Part.Escape.LINE_BREAK : new Part.Sequence(List.of());
    }

    /** Null for a directive. */
    private @Nullable Part group() {
        int start = in.position();
        String outerDirectives = directives;
        G group = dialect.openGroup();
        String opening = in.textFrom(start);
        if (group == null || opening.endsWith(":")) {
            directives += opening.substring(0, opening.length() - 1) + ")";
        }
        if (group == null) {
            return null;
        }
        Part body = choices();
        directives = outerDirectives;
        Node closed = dialect.closeGroup(group, NOTHING, start);
        if (closed instanceof Node.Look look) {
            return look.behind()
                    ? new Part.Behind(
                            look.negated(), body, hasSurrogate(in.text().substring(start)))
                    : new Part.Ahead(look.negated(), body);
        }
        return closed instanceof Node.Atomic
                ? new Part.Atomic(body)
                : new Part.Group(closed instanceof Node.Group capturing ? capturing.number() : 0, body);
    }

    static boolean hasSurrogate(String text) {
        return text.chars().anyMatch(unit -> Character.isSurrogate((char) unit));
    }
}
