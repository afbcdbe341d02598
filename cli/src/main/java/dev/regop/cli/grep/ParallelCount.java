package dev.regop.cli.grep;

import dev.regop.cli.io.Source;
import dev.regop.cli.text.FileSlice;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/** Counts the selected lines of a large file on all processors. A count, unlike lines, has no order to keep. */
final class ParallelCount {
    private static final long SLICE_BYTES = 16 << 20;

    private ParallelCount() {}

    static long of(Source source, Path path, Supplier<FileSearch> searches) {
        try (FileChannel file = FileChannel.open(path)) {
            List<FileSlice> slices = FileSlice.cut(file, SLICE_BYTES);
            // Until HotSpot has compiled the search, a second thread would only take its processor.
            long first = count(slices.get(0), searches.get());
            return first
                    + slices.subList(1, slices.size()).parallelStream()
                            .mapToLong(slice -> count(slice, searches.get()))
                            .sum();
        } catch (IOException e) {
            throw source.failure(e);
        } catch (UncheckedIOException e) {
            throw source.failure(e);
        }
    }

    private static long count(FileSlice slice, FileSearch search) {
        try {
            search.read(slice.open());
            return search.selected();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
