package dev.regop.ir.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Writes {@code GraphemeTables}, {@code BreakTables} and {@code PerlTables} from the Unicode Character Database, as Debian's
 * {@code unicode-data} lays it out. From the root of the checkout:
 *
 * <pre>
 * java engine-ir/src/test/java/dev/regop/ir/text/TablesGenerator.java /usr/share/unicode
 * </pre>
 */
public final class TablesGenerator {
    private static final String BREAKS = "auxiliary/GraphemeBreakProperty.txt";
    private static final String CATEGORIES = "extracted/DerivedGeneralCategory.txt";
    private static final String SYLLABLES = "IndicSyllabicCategory.txt";
    private static final String CORE = "DerivedCoreProperties.txt";
    private static final String EMOJI = "emoji/emoji-data.txt";
    private static final int LINE_LENGTH = 100;

    /** Of PropList.txt, what the JDK knows. */
    private static final List<String> KNOWN_TO_JDK =
            List.of("Ideographic", "Join_Control", "Noncharacter_Code_Point", "White_Space");

    private final Path database;
    private final StringBuilder out = new StringBuilder();

    private TablesGenerator(Path database) {
        this.database = database;
    }

    public static void main(String[] args) throws IOException {
        TablesGenerator generator = new TablesGenerator(Path.of(args[0]));
        generator.graphemeTables();
        generator.write("engine-ir", "dev.regop.ir.text", "GraphemeTables", "{@link GraphemeClass}");
        generator.breakTables();
        generator.write("engine-search", "dev.regop.search.breaks", "BreakTables", "{@link Breaks}");
        generator.perlTables();
        generator.write("engine-parser", "dev.regop.parser.perl", "PerlTables", "Perl's properties and names");
    }

    private void write(String module, String inPackage, String name, String reader) throws IOException {
        String firstLine = Files.readAllLines(database.resolve(BREAKS)).get(0);
        String version = firstLine.substring(firstLine.indexOf('-') + 1, firstLine.lastIndexOf('.'));
        String source = """
                package %s;

                /**
                 * What %s cannot learn from the JDK, in hex. Written by TablesGenerator: do not edit.
                 *
                 * <p>From the Unicode Character Database %s, copyright Unicode, Inc., under the Unicode License
                 * (https://www.unicode.org/license.txt).
                 */
                final class %s {
                    // With intern() a table is no constant, which javac would copy into the class that reads it.

                %s    private %s() {}
                }
                """.formatted(inPackage, reader, version, name, out, name);
        Files.writeString(Path.of(module, "src/main/java", inPackage.replace('.', '/'), name + ".java"), source);
        out.setLength(0);
    }

    private void graphemeTables() throws IOException {
        BitSet spacingMarks = read(BREAKS, "SpacingMark");
        BitSet extenders = read(BREAKS, "Extend");
        BitSet combiningSpacing = read(CATEGORIES, "Mc");
        BitSet conjunctScripts =
                read("Scripts.txt", "Bengali", "Devanagari", "Gujarati", "Malayalam", "Oriya", "Telugu");
        table("PREPEND", read(BREAKS, "Prepend"));
        table("EXTEND_BEYOND_MN_AND_ME", minus(extenders, read(CATEGORIES, "Mn", "Me")));
        table("SPACING_MARK_BEYOND_MC", minus(spacingMarks, combiningSpacing));
        table("MC_THAT_STANDS_ALONE", minus(minus(combiningSpacing, spacingMarks), extenders));
        table("PICTOGRAPHIC", read(EMOJI, "Extended_Pictographic"));
        table("CONJUNCT_CONSONANT", both(read(SYLLABLES, "Consonant"), conjunctScripts));
        table("CONJUNCT_LINKER", both(read(SYLLABLES, "Virama"), conjunctScripts));
    }

    private void breakTables() throws IOException {
        String[] word = values("auxiliary/WordBreakProperty.txt", "OTHER");
        // Perl takes the tab and the no-break spaces for white space too.
        IntStream.of('\t', 0xA0, 0x2007).forEach(space -> word[space] = "WSEGSPACE");
        stretches("WORD", word);
        stretches("SENTENCE", values("auxiliary/SentenceBreakProperty.txt", "OTHER"));
        String[] line = values("LineBreak.txt", "XX");
        BitSet marks = read(CATEGORIES, "Mn", "Mc");
        BitSet wide = read("EastAsianWidth.txt", "F", "W", "H");
        BitSet reserved = both(read(EMOJI, "Extended_Pictographic"), read(CATEGORIES, "Cn"));
        Arrays.setAll(line, c -> switch (line[c]) {
            case "AI", "SG", "XX" -> "AL";
            case "SA" -> marks.get(c) ? "CM" : "AL";
            case "CJ" -> "NS";
            case "OP" -> wide.get(c) ? "WIDE_OP" : "OP";
            case "ID" -> reserved.get(c) ? "RESERVED_EMOJI" : "ID";
            default -> line[c];
        });
        stretches("LINE", line);
    }

    /** The value of each code point, in upper case. */
    private String[] values(String file, String unlisted) throws IOException {
        String[] values = new String[Character.MAX_CODE_POINT + 1];
        Arrays.fill(values, unlisted);
        byValue(file, 1)
                .forEach((value, members) -> members.stream().forEach(c -> values[c] = value.toUpperCase(Locale.ROOT)));
        return values;
    }

    /** A table of where each stretch of one value starts, and that value. */
    private void stretches(String name, String[] values) {
        table(
                name,
                IntStream.range(0, values.length)
                        .filter(c -> c == 0 || !values[c].equals(values[c - 1]))
                        .mapToObj(c -> "%X %s".formatted(c, values[c]))
                        .toList());
    }

    private void perlTables() throws IOException {
        Map<String, BitSet> binary = byValue("PropList.txt", 1);
        binary.keySet().removeIf(name -> name.startsWith("Other_") || KNOWN_TO_JDK.contains(name));
        binary.putAll(byValue(EMOJI, 1));
        binary.put("Default_Ignorable_Code_Point", read(CORE, "Default_Ignorable_Code_Point"));
        binary.put("Math", read(CORE, "Math"));
        table("BINARY", binary);
        correction("CASE_IGNORABLE", read(CORE, "Case_Ignorable"), "Mn", "Me", "Cf", "Lm", "Sk");
        correction("GRAPHEME_EXTEND", read(CORE, "Grapheme_Extend"), "Mn", "Me");
        for (String prefix : List.of("ID", "XID")) {
            correction(prefix + "_START", read(CORE, prefix + "_Start"), "Lu", "Ll", "Lt", "Lm", "Lo", "Nl");
            BitSet continuing = read(CORE, prefix + "_Continue");
            correction(prefix + "_CONTINUE", continuing, "Lu", "Ll", "Lt", "Lm", "Lo", "Nl", "Mn", "Mc", "Nd", "Pc");
        }
        table("SCRIPT_EXTENSIONS", byValue("ScriptExtensions.txt", 1));
        Map<String, BitSet> numbers = byValue("extracted/DerivedNumericValues.txt", 3);
        BitSet digits = read(CATEGORIES, "Nd");
        numbers.values().forEach(members -> members.andNot(digits));
        table("NUMBERS_BEYOND_ND", numbers);
        table("PROPERTY_ALIASES", propertyAliases());
        table("CATEGORY_ALIASES", valueAliases("gc"));
        table("BLOCK_ALIASES", valueAliases("blk"));
        table("NAME_ALIASES", nameAliases());
    }

    /** A property that is nearly a union of categories: those, and the code points for which that is wrong. */
    private void correction(String name, BitSet members, String... categories) throws IOException {
        members.xor(read(CATEGORIES, categories));
        table(name, Map.of(String.join(",", categories), members));
    }

    /** The names of each binary property, which the file lists last, from AHex on. */
    private List<String> propertyAliases() throws IOException {
        return rows("PropertyAliases.txt").stream()
                .dropWhile(row -> !row.get(0).equals("AHex"))
                .filter(row -> !row.get(1).startsWith("Other_") && !row.get(0).equals(row.get(1)))
                .map(row -> String.join("=", row))
                .toList();
    }

    private List<String> valueAliases(String property) throws IOException {
        return rows("PropertyValueAliases.txt").stream()
                .filter(row -> row.get(0).equals(property))
                .map(row -> String.join("=", row.stream().skip(1).distinct().toList()))
                .filter(names -> names.contains("="))
                .toList();
    }

    private List<String> nameAliases() throws IOException {
        return rows("NameAliases.txt").stream()
                .map(row -> row.get(1).replace(' ', '_') + "=%X".formatted(Integer.parseInt(row.get(0), 16)))
                .toList();
    }

    /** The fields of each line like {@code 0600..0605 ; Prepend # Cf}. */
    private List<List<String>> rows(String file) throws IOException {
        return Files.readAllLines(database.resolve(file)).stream()
                .map(line -> line.split("#", -1)[0].strip())
                .filter(line -> !line.isEmpty())
                .map(line -> List.of(line.split("\\s*;\\s*", -1)))
                .toList();
    }

    /** The code points for each word in a column. */
    private Map<String, BitSet> byValue(String file, int column) throws IOException {
        Map<String, BitSet> sets = new TreeMap<>();
        for (List<String> row : rows(file)) {
            String[] ends = row.get(0).split("\\.\\.", -1);
            for (String value : row.get(column).split(" ", -1)) {
                sets.computeIfAbsent(value, unused -> new BitSet())
                        .set(Integer.parseInt(ends[0], 16), Integer.parseInt(ends[ends.length - 1], 16) + 1);
            }
        }
        return sets;
    }

    /** The code points that have one of the values. */
    private BitSet read(String file, String... values) throws IOException {
        Map<String, BitSet> sets = byValue(file, 1);
        BitSet members = new BitSet();
        List.of(values).forEach(value -> members.or(sets.get(value)));
        return members;
    }

    private static BitSet minus(BitSet set, BitSet other) {
        BitSet rest = (BitSet) set.clone();
        rest.andNot(other);
        return rest;
    }

    private static BitSet both(BitSet set, BitSet other) {
        return minus(set, minus(set, other));
    }

    private static List<String> ranges(BitSet members) {
        List<String> ranges = new ArrayList<>();
        for (int first = members.nextSetBit(0); first >= 0; ) {
            int end = members.nextClearBit(first);
            ranges.add(end == first + 1 ? "%X".formatted(first) : "%X-%X".formatted(first, end - 1));
            first = members.nextSetBit(end);
        }
        return ranges;
    }

    private void table(String name, BitSet members) {
        table(name, ranges(members));
    }

    /** Several sets, each as {@code key: ranges ;}. */
    private void table(String name, Map<String, BitSet> sets) {
        List<String> words = new ArrayList<>();
        sets.forEach((key, members) -> {
            words.add(key + ":");
            words.addAll(ranges(members));
            words.add(";");
        });
        table(name, words);
    }

    private void table(String name, List<String> words) {
        out.append("    static final String ").append(name).append(" = \"\"\"\n");
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < words.size(); i++) {
            line.append(' ').append(words.get(i));
            if (i + 1 == words.size()
                    || line.length() + Math.max(12, words.get(i + 1).length()) > LINE_LENGTH) {
                out.append(" ".repeat(11)).append(line).append('\n');
                line.setLength(0);
            }
        }
        out.append("            \"\"\".intern();\n\n");
    }
}
