package dev.regop.jit.code;

import java.lang.reflect.Field;
import java.util.Arrays;
import java.util.Locale;
import org.objectweb.asm.Opcodes;

/** The names of the JVM's instructions, read from ASM's constants. */
final class Mnemonics {
    /** Versions, flags and other kinds of constant share their values with opcodes. */
    private static final String[] OTHER_PREFIXES = {"ASM", "V", "ACC_", "T_", "H_", "F_", "SOURCE_"};

    private static final String[] NAMES = new String[256];

    static {
        for (Field field : Opcodes.class.getFields()) {
            if (isOpcode(field)) {
                NAMES[valueOf(field)] = field.getName().toLowerCase(Locale.ROOT);
            }
        }
    }

    private Mnemonics() {}

    static String of(int opcode) {
        return NAMES[opcode];
    }

    /** Stores, jumps and returns. */
    static boolean endsStatement(int opcode) {
        return (opcode >= Opcodes.ISTORE && opcode <= Opcodes.POP2)
                || (opcode >= Opcodes.IFEQ && opcode <= Opcodes.RETURN)
                || opcode == Opcodes.IINC
                || opcode == Opcodes.PUTFIELD
                || opcode >= Opcodes.IFNULL;
    }

    private static boolean isOpcode(Field field) {
        return field.getType() == int.class && Arrays.stream(OTHER_PREFIXES).noneMatch(field.getName()::startsWith);
    }

    private static int valueOf(Field field) {
        try {
            return field.getInt(null);
        } catch (IllegalAccessException e) {
            throw new LinkageError("The constants of an interface are public", e);
        }
    }
}
