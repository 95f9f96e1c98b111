package org.pinchlab.internal.exercise.file;

import java.util.Optional;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.Words;

/** The title of a file that may be faulty in any other way. */
public final class ExerciseTitle {
    public static final int LONGEST = 200;

    private ExerciseTitle() {}

    public static Optional<String> of(String yaml) {
        try {
            return Optional.of(Words.cut(
                    YamlParser.parse(SourceText.of(yaml)).required("title").text(), LONGEST));
        } catch (InvalidInputException unreadable) {
            return Optional.empty();
        }
    }
}
