package dev.regop.cli.grep;

import java.math.BigInteger;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** A number of lines. As in grep, one that is too large to hold is the largest. */
final class LineCount implements ITypeConverter<Long> {
    @Override
    public Long convert(String text) {
        try {
            BigInteger count = new BigInteger(text);
            return count.bitLength() < Long.SIZE ? count.longValue() : count.signum() * Long.MAX_VALUE;
        } catch (NumberFormatException e) {
            throw new TypeConversionException("'" + text + "' is not a number of lines");
        }
    }
}
