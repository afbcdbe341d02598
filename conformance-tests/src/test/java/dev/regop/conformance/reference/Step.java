package dev.regop.conformance.reference;

import dev.regop.conformance.model.Groups;
import dev.regop.conformance.model.Nodes;
import dev.regop.conformance.model.OverBudget;
import dev.regop.ir.tree.Node;
import dev.regop.ir.tree.Tree;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Matches one node from one state. */
final class Step {
    private final Reference search;
    private final Tree tree;
    private final Scope scope;
    private final Window window;
    private final State state;
    private final int pos;
    private final Rest rest;

    Step(Reference search, Scope scope, State state, Rest rest) {
        this.search = search;
        this.tree = search.tree;
        this.scope = scope;
        this.window = scope.window();
        this.state = state;
        this.pos = state.pos();
        this.rest = rest;
    }

    @Nullable
    State match(Node node) {
        return switch (node.kind()) {
            case EXACT -> exact((Node.Exact) node);
            case ANY_OF -> anyOf((Node.AnyOf) node);
            case SEQUENCE -> sequence((Node.Sequence) node);
            case BRANCH -> branch((Node.Branch) node);
            case TRIE -> trie((Node.Trie) node);
            case REPEAT -> repeat((Node.Repeat) node);
            case GROUP -> group((Node.Group) node);
            case ATOMIC -> atomic((Node.Atomic) node);
            case LOOK -> look((Node.Look) node);
            case TOKEN -> token((Node.Token) node);
            case ASSERTION -> assertion((Node.Assertion) node);
            case BOUNDARY -> boundary((Node.Boundary) node);
            case BACK_REFERENCE -> backReference((Node.BackReference) node);
            case COMPOSED -> composed((Node.Composed) node);
            case UNSET -> unset((Node.Unset) node);
            case KEEP -> keep();
            case CONDITIONAL -> conditional((Node.Conditional) node);
            case STATE_TEST -> stateTest((Node.StateTest) node);
            case CALL -> call((Node.Call) node);
            case VERB -> verb((Node.Verb) node);
        };
    }

    private @Nullable State exact(Node.Exact node) {
        return word(node.text());
    }

    private @Nullable State anyOf(Node.AnyOf node) {
        return pos < window.to() && node.set().contains(window.codePointAt(pos))
                ? rest.apply(state.at(window.after(pos)))
                : null;
    }

    private @Nullable State sequence(Node.Sequence node) {
        return items(node.items(), 0, state);
    }

    private @Nullable State items(List<Node> items, int index, State here) {
        return index == items.size()
                ? rest.apply(here)
                : search.match(items.get(index), scope, here, next -> items(items, index + 1, next));
    }

    private @Nullable State branch(Node.Branch node) {
        return firstOf(node.choices(), this::choice);
    }

    @SuppressWarnings("ReferenceEquality") // each try of a choice is a place of its own
    private @Nullable State choice(Node choice) {
        try {
            return search.match(choice, scope.inChoice(this), state, rest);
        } catch (Cut cut) {
            if (cut.choice != this) {
                throw cut;
            }
            return null;
        }
    }

    private @Nullable State trie(Node.Trie node) {
        return firstOf(node.words(), this::word);
    }

    private @Nullable State repeat(Node.Repeat node) {
        return node.greed() == Node.Greed.POSSESSIVE ? possess(node) : loop(node, 0, state);
    }

    private @Nullable State loop(Node.Repeat node, int count, State here) {
        boolean mayStop = count >= node.min();
        State end = mayStop && node.greed() == Node.Greed.LAZY ? rest.apply(here) : null;
        if (end == null && count < node.max()) {
            Rest again = next -> endsLoop(node, count + 1, here, next) ? rest.apply(next) : loop(node, count + 1, next);
            end = search.match(node.body(), scope, here, again);
        }
        return end == null && mayStop && node.greed() == Node.Greed.GREEDY ? rest.apply(here) : end;
    }

    private boolean endsLoop(Node.Repeat node, int count, State before, State after) {
        return after.pos() == before.pos() && (tree.rules().emptyEndsAnyLoop() || count >= node.min());
    }

    private @Nullable State possess(Node.Repeat node) {
        State here = state;
        for (int count = 0; count < node.max(); count++) {
            State next = firstWay(node.body(), window, here);
            if (next == null) {
                return count >= node.min() ? rest.apply(here) : null;
            }
            if (endsLoop(node, count + 1, here, next)) {
                return rest.apply(next);
            }
            here = next;
        }
        return rest.apply(here);
    }

    private @Nullable State group(Node.Group node) {
        Scope inside = scope.accepting(end -> scope.accept().apply(end.closing(node.number(), pos)));
        return search.match(node.body(), inside, state, end -> rest.apply(end.closing(node.number(), pos)));
    }

    private @Nullable State atomic(Node.Atomic node) {
        State first = firstWay(node.body(), window, state);
        return first == null ? null : rest.apply(first);
    }

    private @Nullable State look(Node.Look node) {
        Supplier<@Nullable State> body =
                () -> node.behind() ? behind(node.body()) : firstWay(node.body(), window.ahead(), state);
        State seen = node.negated() ? uncut(body) : body.get();
        if (node.negated()) {
            return onlyIf(seen == null);
        }
        return seen == null ? null : rest.apply(seen.at(pos).withMarksOf(state));
    }

    private @Nullable State behind(Node body) {
        Window wider = window.behind();
        // The bound only saves time on long inputs.
        long floor = Math.max(wider.from(), pos - 2 * Lengths.longest(body));
        Stream<Integer> starts = Stream.iterate(pos, at -> at >= 0, at -> at <= floor ? -1 : wider.before(at));
        Rest arrive = end -> end.pos() == pos ? end : null;
        Scope inside = scope.seeing(wider).accepting(arrive);
        Stream<Integer> ordered = tree.rules().looksBehindFromAfar() ? starts.sorted() : starts;
        return ordered.map(start -> tryBehind(body, inside, state.at(start), arrive))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** What a verb gives up from here depends on which hopeless starts are tried, and perlre does not say. */
    private @Nullable State tryBehind(Node body, Scope inside, State start, Rest arrive) {
        boolean committed = search.committed;
        try {
            State end = search.match(body, inside, start, arrive);
            if (end != null || search.committed == committed) {
                return end;
            }
            throw new OverBudget();
        } catch (Cut cut) {
            throw new OverBudget();
        }
    }

    /** The first way in which the body matches, by itself. */
    private @Nullable State firstWay(Node body, Window seen, State from) {
        Rest leave = end -> end.withMarksOf(from);
        return search.match(body, scope.seeing(seen).accepting(leave), from, leave);
    }

    private @Nullable State token(Node.Token node) {
        return search.match(node.body(), scope, state, rest);
    }

    private @Nullable State assertion(Node.Assertion node) {
        return onlyIf(window.holds(node.anchor(), pos, search.lastEnd));
    }

    private @Nullable State boundary(Node.Boundary node) {
        return onlyIf(window.holds(node, pos));
    }

    private @Nullable State backReference(Node.BackReference node) {
        int start = state.groups().start(node.group());
        if (start < 0) {
            return null;
        }
        String captured = window.input().text().substring(start, state.groups().end(node.group()));
        int end = window.endOfCopy(captured, pos, node.folding());
        return end >= 0 ? rest.apply(state.at(end)) : null;
    }

    private @Nullable State composed(Node.Composed node) {
        return firstOf(window.composedEnds(node.set(), pos), end -> rest.apply(state.at(end)));
    }

    private @Nullable State unset(Node.Unset node) {
        Groups groups = state.groups();
        for (int group = node.first(); group <= node.last(); group++) {
            groups = groups.with(group, -1, -1);
        }
        return rest.apply(state.with(groups));
    }

    private @Nullable State keep() {
        return rest.apply(state.startingHere());
    }

    private @Nullable State conditional(Node.Conditional node) {
        State passed = uncut(() -> search.match(node.test(), scope, state, end -> end));
        return passed != null
                ? search.match(node.yes(), scope, passed, rest)
                : search.match(node.no(), scope, state, rest);
    }

    private @Nullable State stateTest(Node.StateTest node) {
        return onlyIf(
                switch (node.question()) {
                    case GROUP_SET -> state.groups().start(node.group()) >= 0;
                    case IN_CALL -> scope.isInCallTo(node.group());
                    case IN_ANY_CALL -> !scope.calls().isEmpty();
                    case NEVER -> false;
                });
    }

    private @Nullable State call(Node.Call node) {
        Node body = node.group() == 0
                ? tree.root()
                : Nodes.group(tree.root(), node.group()).orElseThrow();
        Rest back = end -> rest.apply(end.with(state.groups()));
        return search.match(body, scope.calling(node.group(), pos).accepting(back), state, back);
    }

    private @Nullable State verb(Node.Verb node) {
        return switch (node.action()) {
            case ACCEPT -> scope.accept().apply(state);
            case MARK -> rest.apply(state.marking(node.name()));
            case THEN -> restOrCut(scope.choice(), 0);
            case PRUNE -> restOrCut(null, 0);
            case COMMIT -> {
                search.committed = true;
                yield restOrCut(null, 0);
            }
            case SKIP -> {
                Integer mark =
                        node.name().isEmpty() ? (Integer) pos : state.marks().get(node.name());
                yield mark == null ? rest.apply(state) : restOrCut(null, mark);
            }
        };
    }

    private State restOrCut(@Nullable Object choice, int nextStart) {
        State end = rest.apply(state);
        if (end == null) {
            throw new Cut(choice, nextStart);
        }
        return end;
    }

    private @Nullable State word(String word) {
        boolean found =
                pos + word.length() <= window.to() && window.input().text().startsWith(word, pos);
        return found ? rest.apply(state.at(pos + word.length())) : null;
    }

    private @Nullable State onlyIf(boolean condition) {
        return condition ? rest.apply(state) : null;
    }

    /** For a test after whose failure the match goes on: a verb inside it fails no more than the test. */
    private static @Nullable State uncut(Supplier<@Nullable State> test) {
        try {
            return test.get();
        } catch (Cut cut) {
            return null;
        }
    }

    private static <T> @Nullable State firstOf(List<T> choices, Function<T, @Nullable State> attempt) {
        for (T choice : choices) {
            State end = attempt.apply(choice);
            if (end != null) {
                return end;
            }
        }
        return null;
    }
}
