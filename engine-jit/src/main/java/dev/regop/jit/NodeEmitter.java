package dev.regop.jit;

import dev.regop.ir.text.Encoding;
import dev.regop.jit.code.Code;
import dev.regop.jit.code.Local;

/** What every emitter of nodes works with: the machine of one method, and those parts of it that most statements name. */
abstract class NodeEmitter {
    final Machine machine;
    final Generation generation;
    final Encoding encoding;
    final Code code;
    final Local pos;

    NodeEmitter(Machine machine) {
        this.machine = machine;
        generation = machine.generation;
        encoding = machine.encoding;
        code = machine.code;
        pos = machine.pos;
    }
}
