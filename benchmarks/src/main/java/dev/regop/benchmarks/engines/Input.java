package dev.regop.benchmarks.engines;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;

/** A text in both forms that engines take, so that none is timed converting it. */
public final class Input {
    final String string;
    final byte[] utf8;

    public Input(String string) {
        this.string = string;
        this.utf8 = string.getBytes(UTF_8);
    }

    public static Input[] of(List<String> texts) {
        Input[] inputs = new Input[texts.size()];
        for (int i = 0; i < inputs.length; i++) {
            inputs[i] = new Input(texts.get(i));
        }
        return inputs;
    }
}
