package dev.regop.cli.pattern;

import org.jspecify.annotations.Nullable;

/**
 * Where a pattern stands: on a line of a list, or in a class.
 *
 * @param file the list, or the jar, folder or file that holds the class
 * @param className null in a list
 * @param member the method or field, unless the pattern is on the class itself
 * @param line 0 if it is not known
 */
public record Place(
        String file,
        @Nullable String className,
        @Nullable String member,
        @Nullable String sourceFile,
        int line) {

    public static Place inList(String file, int line) {
        return new Place(file, null, null, null, line);
    }

    public boolean isInClass() {
        return className != null;
    }

    /** {@code list.txt:12}, or as in a stack trace, which an IDE makes a link of. */
    public String describe() {
        if (className == null) {
            return file + ":" + line;
        }
        String name = member == null ? className : className + "." + member;
        return line == 0 ? name : name + "(" + (sourceFile == null ? "line " : sourceFile + ":") + line + ")";
    }
}
