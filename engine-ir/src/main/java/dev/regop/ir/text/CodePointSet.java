package dev.regop.ir.text;

import java.util.Arrays;
import java.util.StringTokenizer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** An immutable set of code points. Surrogates are members like any other, and stand for unpaired ones. */
public final class CodePointSet {
    private static final int END = Character.MAX_CODE_POINT + 1;
    private static final int ASCII_END = 128;

    private static final int MOST_EDGES_SEARCHED = 32;
    private static final int RECENT_BITS = 8;

    /** Patterns spell the same few classes again and again. Threads may race here, since a set's fields are final. */
    private static final @Nullable CodePointSet[] RECENT_ASCII = new CodePointSet[1 << RECENT_BITS];

    public static final CodePointSet EMPTY = new CodePointSet(new int[0]);
    public static final CodePointSet ALL = range(0, Character.MAX_CODE_POINT);
    public static final CodePointSet ASCII = range(0, 0x7F);
    public static final CodePointSet SURROGATES = range(Character.MIN_SURROGATE, Character.MAX_SURROGATE);
    public static final CodePointSet SUPPLEMENTARY =
            range(Character.MIN_SUPPLEMENTARY_CODE_POINT, Character.MAX_CODE_POINT);

    /** What {@code .} matches. */
    public static final CodePointSet NOT_TERMINATOR =
            new CodePointSet(new int[] {0, '\n', '\n' + 1, '\r', '\r' + 1, 0x85, 0x86, 0x2028, 0x202A, END});

    private static final @Nullable CodePointSet[] ASCII_SINGLES = new CodePointSet[ASCII_END];

    /** Where membership changes, ascending: a range starts at each even index and stops before each odd one. */
    private final int[] edges;

    private final long below64;
    private final long below128;

    // Made on first need. Threads may race, and make equal ones.
    private volatile byte @Nullable [] asciiTable;
    private volatile int @Nullable [] unitBits;
    private @Nullable CodePointSet complement;
    private int hash;

    private CodePointSet(int[] edges) {
        this.edges = edges;
        long low = 0;
        long high = 0;
        for (int i = 0; i < edges.length && edges[i] < ASCII_END; i++) {
            int edge = edges[i];
            low ^= edge < 64 ? -1L << edge : 0;
            high ^= edge < 64 ? -1L : -1L << (edge - 64);
        }
        below64 = low;
        below128 = high;
    }

    public static CodePointSet of(int codePoint) {
        if (codePoint >= ASCII_END) {
            return range(codePoint, codePoint);
        }
        CodePointSet single = ASCII_SINGLES[codePoint];
        if (single == null) {
            single = range(codePoint, codePoint);
            ASCII_SINGLES[codePoint] = single;
        }
        return single;
    }

    /** The code points of {@code members}. */
    public static CodePointSet of(String members) {
        Builder builder = new Builder();
        for (int i = 0; i < members.length(); i = members.offsetByCodePoints(i, 1)) {
            builder.add(Utf16.at(members, i, members.length()));
        }
        return builder.build();
    }

    /** The code points of a generated table: {@code 600-605 6DD}. */
    public static CodePointSet ofHex(String ranges) {
        Builder members = new Builder();
        for (StringTokenizer tokens = new StringTokenizer(ranges); tokens.hasMoreTokens(); ) {
            String range = tokens.nextToken();
            int dash = range.indexOf('-');
            int last = Integer.parseInt(range.substring(dash + 1), 16);
            members.add(dash < 0 ? last : Integer.parseInt(range.substring(0, dash), 16), last);
        }
        return members.build();
    }

    /** From {@code first} to {@code last}, both included. */
    public static CodePointSet range(int first, int last) {
        if (last < ASCII_END && first < last) {
            return ofAscii(bitsBelow(last + 1) & ~bitsBelow(first), bitsBelow(last - 63) & ~bitsBelow(first - 64));
        }
        return new CodePointSet(new int[] {first, last + 1});
    }

    /** The ASCII characters whose bits are set: 0 to 63 in the first word, 64 to 127 in the second. */
    public static CodePointSet ofAscii(long below64, long below128) {
        int slot = (int) (((below64 + 31 * below128) * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - RECENT_BITS));
        CodePointSet recent = RECENT_ASCII[slot];
        if (recent == null || recent.below64 != below64 || recent.below128 != below128) {
            recent = fromBits(below64, below128);
            RECENT_ASCII[slot] = recent;
        }
        return recent;
    }

    /** The bits of a long below {@code index}, which may lie outside it. */
    public static long bitsBelow(int index) {
        return index >= Long.SIZE ? -1L : (1L << Math.max(index, 0)) - 1;
    }

    private static CodePointSet fromBits(long below64, long below128) {
        long lowEdges = below64 ^ (below64 << 1);
        long highEdges = below128 ^ (below128 << 1 | below64 >>> 63);
        int[] edges = new int[Long.bitCount(lowEdges) + Long.bitCount(highEdges) + (below128 < 0 ? 1 : 0)];
        int count = 0;
        for (; lowEdges != 0; lowEdges &= lowEdges - 1) {
            edges[count++] = Long.numberOfTrailingZeros(lowEdges);
        }
        for (; highEdges != 0; highEdges &= highEdges - 1) {
            edges[count++] = 64 + Long.numberOfTrailingZeros(highEdges);
        }
        Arrays.fill(edges, count, edges.length, ASCII_END);
        return new CodePointSet(edges);
    }

    /** Asks {@code test} about every code point, which takes milliseconds: keep the result. */
    public static CodePointSet matching(IntPredicate test) {
        return ALL.filter(test);
    }

    /** The members that pass a test. */
    public CodePointSet filter(IntPredicate test) {
        Builder builder = new Builder();
        for (int i = 0; i < edges.length; i += 2) {
            for (int c = edges[i]; c < edges[i + 1]; c++) {
                if (test.test(c)) {
                    builder.add(c);
                }
            }
        }
        return builder.build();
    }

    public boolean contains(int codePoint) {
        if (codePoint < ASCII_END) {
            return ((codePoint < 64 ? below64 : below128) >>> codePoint & 1) != 0;
        }
        return (edgesUpTo(codePoint) & 1) != 0;
    }

    /** The same for a search's inner loop, which repays a table of 8 kB for a set of many ranges. */
    public boolean containsOften(int codePoint) {
        boolean hasBit =
                codePoint >= ASCII_END && edges.length > MOST_EDGES_SEARCHED && codePoint <= Character.MAX_VALUE;
        return hasBit ? (unitBits()[codePoint >> 5] >>> codePoint & 1) != 0 : contains(codePoint);
    }

    /** The members from 0 to 63, as bits. */
    public long below64() {
        return below64;
    }

    /** The members from 64 to 127, as bits. */
    public long below128() {
        return below128;
    }

    public boolean isAscii() {
        return edges.length == 0 || edges[edges.length - 1] <= ASCII_END;
    }

    /** For each ASCII character, 1 if it is a member. It is shared, and must not be changed. */
    public byte[] asciiTable() {
        byte[] table = asciiTable;
        if (table == null) {
            table = new byte[ASCII_END];
            for (int i = 0; i < edges.length && edges[i] < ASCII_END; i += 2) {
                Arrays.fill(table, edges[i], Math.min(edges[i + 1], ASCII_END), (byte) 1);
            }
            asciiTable = table;
        }
        return table;
    }

    /** A bit for each code point of one UTF-16 unit, set for the members. It is shared, and must not be changed. */
    public int[] unitBits() {
        int[] bits = unitBits;
        if (bits == null) {
            bits = bitsBefore(Character.MAX_VALUE + 1);
            unitBits = bits;
        }
        return bits;
    }

    /** A bit for each code point below {@code end}, which is a multiple of 32. */
    public int[] bitsBefore(int end) {
        int[] bits = new int[end / Integer.SIZE];
        for (int i = 0; i < edges.length; i += 2) {
            for (int member = edges[i]; member < Math.min(edges[i + 1], end); member++) {
                bits[member >> 5] |= 1 << member;
            }
        }
        return bits;
    }

    private int edgesUpTo(int codePoint) {
        int found = Arrays.binarySearch(edges, codePoint);
        return found >= 0 ? found + 1 : ~found;
    }

    public boolean isEmpty() {
        return edges.length == 0;
    }

    /** Whether the set has exactly one member. */
    public boolean isSingle() {
        return edges.length == 2 && edges[0] + 1 == edges[1];
    }

    public int size() {
        int size = 0;
        for (int i = 0; i < edges.length; i += 2) {
            size += edges[i + 1] - edges[i];
        }
        return size;
    }

    public int rangeCount() {
        return edges.length / 2;
    }

    /** The first member of a range. */
    public int first(int range) {
        return edges[2 * range];
    }

    /** The last member of a range. */
    public int last(int range) {
        return edges[2 * range + 1] - 1;
    }

    /** The lowest member of a set that is not empty. */
    public int min() {
        return edges[0];
    }

    /** The highest member of a set that is not empty. */
    public int max() {
        return edges[edges.length - 1] - 1;
    }

    public int[] toArray() {
        int[] members = new int[size()];
        int count = 0;
        for (int i = 0; i < edges.length; i += 2) {
            for (int c = edges[i]; c < edges[i + 1]; c++) {
                members[count++] = c;
            }
        }
        return members;
    }

    public CodePointSet union(CodePointSet other) {
        if (isEmpty()) {
            return other;
        }
        return other.isAscii() && containsAll(other) ? this : combine(other, 0b1110);
    }

    public CodePointSet intersection(CodePointSet other) {
        return combine(other, 0b1000);
    }

    public CodePointSet minus(CodePointSet other) {
        return combine(other, 0b0010);
    }

    public CodePointSet complement() {
        CodePointSet others = complement;
        if (others == null) {
            others = flipped();
            complement = others;
        }
        return others;
    }

    /** The same edges, but for one more or one fewer at either end. */
    private CodePointSet flipped() {
        int skipped = isEmpty() || edges[0] != 0 ? 0 : 1;
        int dropped = isEmpty() || edges[edges.length - 1] != END ? 0 : 1;
        int kept = edges.length - skipped - dropped;
        int[] flipped = new int[kept + 2 - skipped - dropped];
        System.arraycopy(edges, skipped, flipped, 1 - skipped, kept);
        if (dropped == 0) {
            flipped[flipped.length - 1] = END;
        }
        return new CodePointSet(flipped);
    }

    private CodePointSet combine(CodePointSet other, int truth) {
        int ranges = rangeCount() + other.rangeCount();
        return ranges > RecentSet.FEWEST_RANGES && ranges <= RecentSet.MOST_RANGES
                ? RecentSet.of(this, other, truth)
                : merge(other, truth);
    }

    /** Merges the two lists of edges. Bit {@code inThis + 2 * inOther} of {@code truth} says what is kept. */
    CodePointSet merge(CodePointSet other, int truth) {
        int[] theirs = other.edges;
        int[] merged = new int[edges.length + theirs.length];
        int count = 0;
        for (int i = 0, j = 0; i < edges.length || j < theirs.length; ) {
            int mine = i < edges.length ? edges[i] : Integer.MAX_VALUE;
            int their = j < theirs.length ? theirs[j] : Integer.MAX_VALUE;
            int edge = Math.min(mine, their);
            i += mine == edge ? 1 : 0;
            j += their == edge ? 1 : 0;
            if ((truth >> ((i & 1) + 2 * (j & 1)) & 1) != (count & 1)) {
                merged[count++] = edge;
            }
        }
        if (Arrays.equals(merged, 0, count, edges, 0, edges.length)) {
            return this;
        }
        return new CodePointSet(count == merged.length ? merged : Arrays.copyOf(merged, count));
    }

    public boolean intersects(CodePointSet other) {
        if (((below64 & other.below64) | (below128 & other.below128)) != 0) {
            return true;
        }
        if (other.edges.length > edges.length) {
            return other.intersects(this);
        }
        for (int i = 0; i < other.edges.length; i += 2) {
            int passed = edgesUpTo(other.edges[i]);
            if ((passed & 1) != 0 || (passed < edges.length && edges[passed] < other.edges[i + 1])) {
                return true;
            }
        }
        return false;
    }

    public boolean containsAll(CodePointSet other) {
        if (((other.below64 & ~below64) | (other.below128 & ~below128)) != 0) {
            return false;
        }
        for (int i = other.edges.length - 2; i >= 0 && other.edges[i + 1] > ASCII_END; i -= 2) {
            int passed = edgesUpTo(other.edges[i]);
            if ((passed & 1) == 0 || edges[passed] < other.edges[i + 1]) {
                return false;
            }
        }
        return true;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other == this || (other instanceof CodePointSet set && Arrays.equals(edges, set.edges));
    }

    @Override
    public int hashCode() {
        int known = hash;
        if (known == 0) {
            known = Arrays.hashCode(edges);
            hash = known;
        }
        return known;
    }

    /** The set as a class, cut short if it has many ranges: {@code [0-9A-F]}, {@code [^\n]}. */
    @Override
    public String toString() {
        boolean negated = contains(Character.MAX_CODE_POINT) && !equals(ALL);
        CodePointSet shown = negated ? complement() : this;
        StringBuilder text = new StringBuilder(negated ? "[^" : "[");
        int ranges = Math.min(shown.rangeCount(), 12);
        for (int i = 0; i < ranges; i++) {
            Printable.append(text, shown.first(i), "[]^-");
            if (shown.last(i) > shown.first(i)) {
                text.append(shown.last(i) > shown.first(i) + 1 ? "-" : "");
                Printable.append(text, shown.last(i), "[]^-");
            }
        }
        return text.append(ranges < shown.rangeCount() ? "...]" : "]").toString();
    }

    /** Collects ranges in any order. */
    public static final class Builder {
        private static final int FEW_RANGES = 32;

        /** Each range as its start in the high half and its exclusive end in the low half, so that they sort. */
        private long[] ranges = new long[8];

        private int count;

        public Builder add(int codePoint) {
            return add(codePoint, codePoint);
        }

        /** Adds {@code first} to {@code last}, both included. */
        public Builder add(int first, int last) {
            if (count > 0 && (int) ranges[count - 1] == first) {
                ranges[count - 1] += last + 1L - first;
                return this;
            }
            if (count == ranges.length) {
                normalise();
                ranges = Arrays.copyOf(ranges, Math.max(ranges.length, 2 * count));
            }
            ranges[count++] = (long) first << 32 | (last + 1);
            return this;
        }

        public Builder add(CodePointSet set) {
            for (int i = 0; i < set.rangeCount(); i++) {
                add(set.first(i), set.last(i));
            }
            return this;
        }

        /** Most classes have a few ranges, and the JDK's sort links a lambda, which would slow a first compile. */
        private void sort() {
            if (count > FEW_RANGES) {
                Arrays.sort(ranges, 0, count);
                return;
            }
            for (int i = 1; i < count; i++) {
                long range = ranges[i];
                int at = i;
                for (; at > 0 && ranges[at - 1] > range; at--) {
                    ranges[at] = ranges[at - 1];
                }
                ranges[at] = range;
            }
        }

        private void normalise() {
            sort();
            int kept = 0;
            for (int i = 0; i < count; i++) {
                if (kept > 0 && (int) (ranges[i] >> 32) <= (int) ranges[kept - 1]) {
                    ranges[kept - 1] += Math.max(0, (int) ranges[i] - (int) ranges[kept - 1]);
                } else {
                    ranges[kept++] = ranges[i];
                }
            }
            count = kept;
        }

        public CodePointSet build() {
            normalise();
            int[] edges = new int[2 * count];
            for (int i = 0; i < count; i++) {
                edges[2 * i] = (int) (ranges[i] >> 32);
                edges[2 * i + 1] = (int) ranges[i];
            }
            return new CodePointSet(edges);
        }
    }
}
