package dev.regop.runtime.prefilter;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.ShortVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The only class that names the Vector API. It is compiled apart, and only {@link VectorApi} loads it. */
final class VectorNibbleLoops implements NibbleLoops {
    /** Only a look-up within sixteen bytes is one instruction, on x86 and on Arm. */
    private static final VectorSpecies<Byte> BYTES = ByteVector.SPECIES_128;

    private static final VectorSpecies<Short> CHARS = ShortVector.SPECIES_PREFERRED.length() >= BYTES.length()
            ? ShortVector.SPECIES_256
            : ShortVector.SPECIES_128;

    private static final VectorSpecies<Byte> NARROWED =
            CHARS.length() == BYTES.length() ? BYTES : ByteVector.SPECIES_64;

    @Override
    public void narrow(char[] chars, byte[] bytes, int size) {
        for (int i = 0; i < size; i += CHARS.length()) {
            ((ByteVector) ShortVector.fromCharArray(CHARS, chars, i).convertShape(VectorOperators.S2B, NARROWED, 0))
                    .intoArray(bytes, i);
        }
    }

    @Override
    public void mark(NibbleLoops.Test[] tests, byte[] bytes, long[] marks, int starts) {
        ByteVector first = ByteVector.fromArray(BYTES, tests[0].lanes(), 0);
        ByteVector second = ByteVector.fromArray(BYTES, tests[1].lanes(), 0);
        ByteVector third = ByteVector.fromArray(BYTES, tests[2].lanes(), 0);
        ByteVector fourth = ByteVector.fromArray(BYTES, tests[3].lanes(), 0);
        int firstIndex = tests[0].index();
        int secondIndex = tests[1].index();
        int thirdIndex = tests[2].index();
        int fourthIndex = tests[3].index();
        int thirdShift = tests[2].shift();
        int fourthShift = tests[3].shift();
        int size = (starts + Long.BYTES - 1) / Long.BYTES;
        for (int i = 0; i < size; i += BYTES.length() / Long.BYTES) {
            int start = Long.BYTES * i;
            ByteVector.fromArray(BYTES, bytes, start + firstIndex)
                    .and((byte) 0x0F)
                    .selectFrom(first)
                    .and(ByteVector.fromArray(BYTES, bytes, start + secondIndex)
                            .and((byte) 0x0F)
                            .selectFrom(second))
                    .and(ByteVector.fromArray(BYTES, bytes, start + thirdIndex)
                            .reinterpretAsInts()
                            .lanewise(VectorOperators.LSHR, thirdShift)
                            .reinterpretAsBytes()
                            .and((byte) 0x0F)
                            .selectFrom(third))
                    .and(ByteVector.fromArray(BYTES, bytes, start + fourthIndex)
                            .reinterpretAsInts()
                            .lanewise(VectorOperators.LSHR, fourthShift)
                            .reinterpretAsBytes()
                            .and((byte) 0x0F)
                            .selectFrom(fourth))
                    .reinterpretAsLongs()
                    .intoArray(marks, i);
        }
    }
}
