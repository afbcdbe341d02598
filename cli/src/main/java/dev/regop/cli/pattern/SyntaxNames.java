package dev.regop.cli.pattern;

import dev.regop.Syntax;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Locale;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** The values of {@code --syntax}, such as {@code posix-basic}. The name of the constant is taken too. */
final class SyntaxNames implements Iterable<String>, ITypeConverter<Syntax> {
    @Override
    public Iterator<String> iterator() {
        return Arrays.stream(Syntax.values())
                .map(syntax -> syntax.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .iterator();
    }

    @Override
    public Syntax convert(String name) {
        try {
            return Syntax.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
        } catch (IllegalArgumentException e) {
            throw new TypeConversionException("'" + name + "' is none of " + String.join(", ", this));
        }
    }
}
