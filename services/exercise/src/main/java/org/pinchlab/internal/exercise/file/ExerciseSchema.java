package org.pinchlab.internal.exercise.file;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The format's JSON Schema, for editors. It knows the fields, but not the names, formulas or units that go in them. */
public final class ExerciseSchema {
    private ExerciseSchema() {}

    /** In UTF-8. */
    public static byte[] bytes() {
        try (InputStream schema = ExerciseSchema.class.getResourceAsStream("/exercise.schema.json")) {
            return requireNonNull(schema).readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
