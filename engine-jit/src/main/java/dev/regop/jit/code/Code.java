package dev.regop.jit.code;

import dev.regop.ir.tree.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** The statements of one generated method. */
public final class Code {
    /** HotSpot's FreqInlineSize, in bytes. */
    private static final int LARGEST_INLINED = 325;

    private final MethodVisitor method;
    private final List<Local> parameters = new ArrayList<>();
    private final List<Local> locals = new ArrayList<>();
    private final Set<Label> targets = new HashSet<>();
    private final Map<Label, Runnable> unwanted = new HashMap<>();
    private final Deque<Runnable> wanted = new ArrayDeque<>();
    private final Label setUp = new Label();
    private final Label body = new Label();
    private int nextSlot;
    private int smallestSize;

    Code(MethodVisitor method, boolean isStatic, Type[] parameterTypes) {
        this.method = method;
        nextSlot = isStatic ? 0 : 1;
        for (Type type : parameterTypes) {
            parameters.add(allocate(type));
        }
        method.visitCode();
        jump(named("setUp", setUp));
        mark(named("body", body));
    }

    private Local allocate(Type type) {
        Local local = new Local(nextSlot, type);
        nextSlot += type.getSize();
        return local;
    }

    public Local parameter(int index, String name) {
        return named(name, parameters.get(index));
    }

    private Local named(String name, Local local) {
        if (method instanceof MethodListing listing) {
            listing.name(local, name);
        }
        return local;
    }

    /** Gives a label its name in a {@link Listing}. The others are numbered. */
    public Label named(String name, Label label) {
        if (method instanceof MethodListing listing) {
            listing.name(label, name);
        }
        return label;
    }

    /** Says, in a {@link Listing}, which part of the pattern the next statements match. */
    public void note(Span span) {
        if (method instanceof MethodListing listing) {
            listing.note(span);
        }
    }

    /** A local that is zero or null on entry, so that the verifier accepts a jump to it from anywhere. */
    public Local newLocal(String name, Class<?> type) {
        Local local = named(name, allocate(Type.getType(type)));
        locals.add(local);
        return local;
    }

    public Local newInt(String name, Value initial) {
        Local local = newLocal(name, int.class);
        set(local, initial);
        return local;
    }

    public void set(Local local, Value value) {
        value.load(method);
        method.visitVarInsn(local.type().getOpcode(Opcodes.ISTORE), local.slot());
    }

    public void set(Field field, Value object, Value value) {
        object.load(method);
        value.load(method);
        field.access(method, Opcodes.PUTFIELD);
    }

    public void setIntAt(Value array, Value index, Value value) {
        run(new Value.Operation(Opcodes.IASTORE, array, index, value));
    }

    public void add(Local local, int amount) {
        if (amount != (short) amount) {
            set(local, local.plus(amount));
        } else if (amount != 0) {
            method.visitIincInsn(local.slot(), amount);
        }
    }

    /** Evaluates an expression that has no result. */
    public void run(Value action) {
        action.load(method);
    }

    public void mark(Label label) {
        method.visitLabel(label);
    }

    /** A new label for the next statement. */
    public Label here() {
        Label label = new Label();
        mark(label);
        return label;
    }

    /** A label for a block that goes after the main path, and only if something jumps to it. It must end in a jump. */
    public Label later(Runnable block) {
        Label label = new Label();
        later(label, block);
        return label;
    }

    public void later(Label label, Runnable block) {
        Runnable marked = () -> {
            mark(label);
            block.run();
        };
        if (targets.contains(label)) {
            wanted.add(marked);
        } else {
            unwanted.put(label, marked);
        }
    }

    private Label target(Label label) {
        targets.add(label);
        Runnable block = unwanted.remove(label);
        if (block != null) {
            wanted.add(block);
        }
        return label;
    }

    public void jump(Label label) {
        method.visitJumpInsn(Opcodes.GOTO, target(label));
    }

    public void jumpIf(Condition condition, Label label) {
        condition.jump(method, target(label));
    }

    public void jumpUnless(Condition condition, Label label) {
        jumpIf(condition.negated(), label);
    }

    public void jumpIfNull(Value reference, Label label) {
        reference.load(method);
        method.visitJumpInsn(Opcodes.IFNULL, target(label));
    }

    /** Runs the statements of {@code block} only if the condition holds. */
    public void when(Condition condition, Runnable block) {
        Label skip = new Label();
        jumpUnless(condition, skip);
        block.run();
        mark(skip);
    }

    /** Jumps to the label at {@code index}. An index past the others selects the last. */
    public void jumpToNth(Value index, List<Label> labels) {
        labels.forEach(this::target);
        int last = labels.size() - 1;
        if (last == 0) {
            jump(labels.get(0));
            return;
        }
        index.load(method);
        method.visitTableSwitchInsn(
                0, last - 1, labels.get(last), labels.subList(0, last).toArray(new Label[0]));
    }

    public void returnValue(Class<?> type, Value value) {
        value.load(method);
        method.visitInsn(Type.getType(type).getOpcode(Opcodes.IRETURN));
    }

    /** Makes the method, with instructions that do nothing, too long for HotSpot to copy it into its callers. */
    public void forbidInlining() {
        smallestSize = LARGEST_INLINED + 1;
    }

    /** Writes the blocks that were put off and are wanted so far. */
    public void flush() {
        while (!wanted.isEmpty()) {
            wanted.remove().run();
        }
    }

    /** Ends the method, and gives its size in bytes. */
    public int finish() {
        flush();
        mark(setUp);
        for (Local local : locals) {
            int sort = local.type().getSort();
            int zero = sort == Type.INT ? Opcodes.ICONST_0 : sort == Type.LONG ? Opcodes.LCONST_0 : Opcodes.ACONST_NULL;
            set(local, new Value.Operation(zero));
        }
        for (int size = here().getOffset(); size < smallestSize; size++) {
            method.visitInsn(Opcodes.NOP);
        }
        jump(body);
        int size = here().getOffset();
        method.visitMaxs(0, 0);
        method.visitEnd();
        return size;
    }
}
