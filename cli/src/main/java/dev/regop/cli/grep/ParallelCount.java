package dev.regop.cli.grep;

import dev.regop.cli.io.Source;
import dev.regop.cli.text.CleanUtf8;
import dev.regop.cli.text.FileSlice;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Counts the selected lines of a large file on all processors. A count, unlike lines, has no order to keep. */
final class ParallelCount {
    private static final long SLICE_BYTES = 16 << 20;

    private ParallelCount() {}

    /** Null if the file has to be read in order after all. */
    static @Nullable Long of(Source source, Path path, Supplier<FileSearch> searches) {
        try (FileChannel file = FileChannel.open(path)) {
            List<FileSlice> slices = FileSlice.cut(file, SLICE_BYTES);
            // Until HotSpot has compiled the search, a second thread would only take its processor.
            Count total = count(slices.get(0), searches.get());
            if (!total.swaysNext) {
                total = total.plus(slices.subList(1, slices.size()).parallelStream()
                        .map(slice -> count(slice, searches.get()))
                        .reduce(new Count(0, false), Count::plus));
            }
            return total.swaysNext && slices.size() > 1 ? null : total.lines;
        } catch (IOException e) {
            throw source.failure(e);
        } catch (UncheckedIOException e) {
            throw source.failure(e);
        }
    }

    /** A slice that ends in Windows-1252, or whose lines end in CR, sways how the next one is read. */
    private record Count(long lines, boolean swaysNext) {
        Count plus(Count other) {
            return new Count(lines + other.lines, swaysNext || other.swaysNext);
        }
    }

    private static Count count(FileSlice slice, FileSearch search) {
        try {
            CleanUtf8 text = slice.open();
            search.read(text);
            return new Count(search.selected(), text.swaysWhatFollows());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
