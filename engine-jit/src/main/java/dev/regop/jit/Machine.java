package dev.regop.jit;

import dev.regop.ir.text.Encoding;
import dev.regop.jit.code.Call;
import dev.regop.jit.code.Code;
import dev.regop.jit.code.Condition;
import dev.regop.jit.code.Field;
import dev.regop.jit.code.Local;
import dev.regop.jit.code.Value;
import dev.regop.search.Bounds;
import dev.regop.search.scratch.Meter;
import dev.regop.search.scratch.Workspace;
import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Label;

/** The state of a match inside one generated method: its locals, its backtrack stack and its count of steps. */
final class Machine {
    static final Field STACK = new Field(Workspace.class, "stack", int[].class);
    static final Field TOP = new Field(Workspace.class, "top", int.class);
    static final Field FUEL = new Field(Workspace.class, "fuel", int.class);

    private static final Call GROW = Call.of(Workspace.class, "grow");
    private static final Call REFUEL = Call.of(Metering.class, "refuel");
    private static final Call CHECK = Call.of(Metering.class, "check");
    private static final Call SPLITS = Call.of(Encoding.class, "splits");
    private static final Call START = Call.of(Bounds.class, "start");
    private static final Call END = Call.of(Bounds.class, "end");

    final Generation generation;
    final Code code;
    final Encoding encoding;

    // The parameters of the search, which every method has. Without a region, its edges are known instead.
    private final List<Value> parameters = new ArrayList<>();
    final Local text;
    private final Value from;
    final Local to;
    private final Value bounds;
    final Local origin;
    final Local lastEnd;
    final Local groups;
    final Local workspace;

    final Local pos;
    final Local stack;
    final Local top;
    final Local fuel;

    /** Scratch for the unit being tested. */
    final Local unit;

    private boolean usesWorkspace;

    Machine(Generation generation, Code code) {
        this.generation = generation;
        this.code = code;
        encoding = generation.job.input().encoding();
        boolean inRegions = generation.job.inRegions();
        text = nextParameter("text");
        from = inRegions ? nextParameter("from") : Value.of(0);
        to = inRegions ? nextParameter("to") : code.newLocal("to", int.class);
        bounds = inRegions ? nextParameter("bounds") : Value.of(0);
        origin = nextParameter("origin");
        lastEnd = nextParameter("lastEnd");
        groups = nextParameter("groups");
        workspace = nextParameter("workspace");
        pos = code.newLocal("pos", int.class);
        stack = code.newLocal("stack", int[].class);
        top = code.newLocal("top", int.class);
        fuel = code.newLocal("fuel", int.class);
        unit = code.newLocal("unit", int.class);
        code.set(text, text.castTo(generation.textType));
        if (!inRegions) {
            code.set(to, Call.of(generation.textType, "length").with(text));
        }
    }

    private Local nextParameter(String name) {
        Local parameter = code.parameter(parameters.size(), name);
        parameters.add(parameter);
        return parameter;
    }

    /** The parameter after those of {@code search}. */
    Local extraParameter(String name) {
        return code.parameter(parameters.size(), name);
    }

    /** The arguments for another method of the class. */
    Value[] arguments(Value extra) {
        Value[] arguments = parameters.toArray(new Value[parameters.size() + 1]);
        arguments[parameters.size()] = extra;
        return arguments;
    }

    <T> Value constant(Class<T> type, T object) {
        return generation.target.constant(type, object);
    }

    Value meter() {
        return constant(Metering.class, generation.job.meter());
    }

    Value unitAt(Value index) {
        return generation.unitAt.with(text, index);
    }

    /** Whether {@code index} lies inside a code point. */
    Condition splits(Value index, Value floor, Value limit) {
        return SPLITS.with(constant(Encoding.class, encoding), text, index, floor, limit)
                .isTrue();
    }

    /** How far text may be consumed at a site. */
    Value limit(Site site) {
        return site.inLookahead() ? end(Bounds.TRANSPARENT) : to;
    }

    /** Where the input starts for a test that sees past the region under the {@code opening} bounds. */
    Value start(int opening) {
        return generation.job.inRegions() ? START.with(from, bounds, Value.of(opening)) : from;
    }

    Value end(int opening) {
        return generation.job.inRegions() ? END.with(text, to, bounds, Value.of(opening)) : to;
    }

    /** Whether the code needs a workspace from the first attempt on. Known once all of it is emitted. */
    boolean usesWorkspace() {
        return usesWorkspace;
    }

    /** Makes room on the stack. */
    void reserve(int ints) {
        usesWorkspace = true;
        code.when(top.plus(ints).above(stack.length()), () -> code.set(stack, GROW.with(workspace, top.plus(ints))));
    }

    void push(List<Local> locals) {
        if (locals.isEmpty()) {
            return;
        }
        reserve(locals.size());
        for (int i = 0; i < locals.size(); i++) {
            code.setIntAt(stack, top.plus(i), locals.get(i));
        }
        code.add(top, locals.size());
    }

    void pop(List<Local> locals) {
        code.add(top, -locals.size());
        for (int i = 0; i < locals.size(); i++) {
            code.set(locals.get(i), stack.intAt(top.plus(i)));
        }
    }

    /** Leaves a choice open: gives the label at which {@code retry} runs, with {@code state} as it is now. */
    Label choicePoint(Site site, List<Local> state, Runnable retry) {
        List<Local> spilled = site.spills() ? state : List.of();
        push(spilled);
        return code.later(() -> {
            pop(spilled);
            retry.run();
        });
    }

    /** Counts steps, and has the limits checked when the fuel runs out. */
    void spend(Value steps) {
        if (generation.job.meter().counts()) {
            code.set(fuel, fuel.minus(steps));
            code.when(fuel.below(0), this::refuel);
        }
    }

    private void refuel() {
        code.set(workspace, REFUEL.with(meter(), workspace, origin, pos, fuel));
        code.set(fuel, FUEL.of(workspace));
    }

    /** For a loop that moves an index and counts its steps late or never: has a user's limits checked now and then. */
    void passCheckpoint(Value index) {
        if (generation.job.meter().limits().any()) {
            code.when(
                    index.and(Meter.CHECKPOINT).is(Meter.CHECKPOINT),
                    () -> code.set(workspace, CHECK.with(meter(), workspace, origin)));
        }
    }

    void step() {
        spend(Value.of(1));
    }

    /** Puts the state that changes into the workspace, for another method. */
    void export() {
        usesWorkspace = true;
        code.set(TOP, workspace, top);
        code.set(FUEL, workspace, fuel);
    }

    /** Takes that state back. */
    void reload() {
        code.set(stack, STACK.of(workspace));
        code.set(top, TOP.of(workspace));
        code.set(fuel, FUEL.of(workspace));
    }
}
