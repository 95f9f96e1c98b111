package org.pinchlab.internal.grading.author;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a check of an exercise found. It may be published if there are no {@code faults}.
 *
 * @param title null if the file cannot be read
 * @param variants how many were found sound, not counting variant 0
 * @param tests how many of the author's were run
 */
public record Checked(@Nullable String title, List<FileFault> faults, List<String> notes, int variants, int tests) {}
