package org.pinchlab.internal.files;

import org.jspecify.annotations.Nullable;
import org.pinchlab.internal.quantities.NumberFormat;

/**
 * What a user can settle that a file leaves open.
 *
 * @param sheet the name of the workbook's sheet that holds the streams
 * @param dtMin in place of the file's own, which is then not read
 */
public record ReadOptions(
        NumberFormat numberFormat,
        @Nullable String sheet,
        @Nullable Double dtMin) {
    public static final ReadOptions NONE = new ReadOptions(NumberFormat.UNKNOWN, null, null);

    /** The advice in a refusal that an option would settle, so that a caller can say how to give it. */
    public static final String CHOOSE_NUMBER_FORMAT = "Choose the number format";

    public static final String CHOOSE_SHEET = "Choose the sheet";
}
