package dev.regop.conformance.agent;

import dev.regop.conformance.cases.CaseFile;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Prints the answer of java.util.regex to one row of hard.tsv or all-matches.tsv. Takes the file, the row and N. */
final class HardRows {
    private HardRows() {}

    public static void main(String[] args) {
        List<String> row = CaseFile.rows(args[0]).get(Integer.parseInt(args[1]));
        int column = args[0].equals("hard.tsv") ? 2 : 1;
        String text = row.get(column + 1) + row.get(column + 2).repeat(Integer.parseInt(args[2])) + row.get(column + 3);
        Matcher matcher = Pattern.compile(row.get(column)).matcher(text);
        if (column == 1) {
            System.out.print(matcher.results().count());
        } else {
            System.out.print(row.get(1).equals("find") ? matcher.find() : matcher.matches());
        }
        matcher.hitEnd(); // This must not stall either.
    }
}
