package org.pinchlab.internal.exercise.method;

import java.util.List;
import java.util.stream.Stream;

/**
 * How a formula calls a method, and what it gets.
 *
 * @param required how many of the first parameters must be given
 */
public record Signature(String name, List<Parameter> parameters, int required, List<Output> outputs) {
    static Signature of(String name, Parameter... required) {
        return new Signature(name, List.of(required), required.length, List.of());
    }

    Signature optional(Parameter... more) {
        return new Signature(
                name, Stream.concat(parameters.stream(), Stream.of(more)).toList(), required, outputs);
    }

    Signature giving(Output... results) {
        return new Signature(name, parameters, required, List.of(results));
    }
}
