package dev.regop.parser.perl;

import dev.regop.ir.text.CaseFolding;
import dev.regop.ir.text.CodePointSet;
import dev.regop.parser.unicode.AsciiSets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringTokenizer;

/** Reads the two forms of table in {@link PerlTables}. */
final class Tables {
    private Tables() {}

    /** The sets of a table like {@code Dash: 2D 58A ; Radical: 2E80-2E99 ;}. */
    static Map<String, CodePointSet> sets(String table) {
        Map<String, CodePointSet> sets = new HashMap<>();
        for (StringTokenizer parts = new StringTokenizer(table.strip(), ":;"); parts.hasMoreTokens(); ) {
            sets.put(parts.nextToken().strip(), CodePointSet.ofHex(parts.nextToken()));
        }
        return sets;
    }

    /** The rows of a table like {@code Lu=Uppercase_Letter Nd=Decimal_Number=digit}. */
    static List<List<String>> rows(String table) {
        List<List<String>> rows = new ArrayList<>();
        for (StringTokenizer words = new StringTokenizer(table); words.hasMoreTokens(); ) {
            rows.add(List.of(words.nextToken().split("=", -1)));
        }
        return rows;
    }

    /** For each name in the rows, in its loose form, the name in {@code column} of its row. */
    static Map<String, String> aliases(String table, int column) {
        Map<String, String> aliases = new HashMap<>();
        for (List<String> row : rows(table)) {
            for (String name : row) {
                aliases.put(loose(name), row.get(column));
            }
        }
        return aliases;
    }

    /** A name without what loose matching ignores: case, white space, hyphens and underscores. */
    static String loose(String name) {
        StringBuilder kept = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c != '_' && c != '-' && !AsciiSets.SPACE.contains(c)) {
                kept.append((char) CaseFolding.ASCII.fold(c));
            }
        }
        return kept.toString();
    }
}
