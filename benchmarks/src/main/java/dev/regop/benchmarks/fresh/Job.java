package dev.regop.benchmarks.fresh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/**
 * Sets a library up, calls it so many times, and prints a checksum of its answers.
 *
 * <p>The arguments are the class of the library's driver, the number of calls, and a file of {@link Texts} to go round. A
 * driver is a {@code Function} from a text to an answer whose {@code hashCode} is the same in every JVM.
 */
public final class Job {
    private Job() {}

    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        @SuppressWarnings("unchecked")
        Function<String, ?> driver = (Function<String, ?>) Class.forName(args[0])
                .asSubclass(Function.class)
                .getConstructor()
                .newInstance();
        int calls = Integer.parseInt(args[1]);
        List<String> texts = Texts.read(Path.of(args[2]));
        long checksum = 0;
        for (int call = 0; call < calls; call++) {
            checksum =
                    31 * checksum + driver.apply(texts.get(call % texts.size())).hashCode();
        }
        System.out.println(checksum);
    }
}
