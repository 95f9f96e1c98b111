package org.pinchlab.internal.files.export;

import java.util.regex.Pattern;

/** A file to hand to a user. Its name is safe on any system, whatever title it was made from. */
public final class SavedFile {
    private static final Pattern UNSAFE = Pattern.compile("[ \\p{C}\\p{Zl}\\p{Zp}\\\\/:*?\"<>|]+");

    private final String name;
    private final String contentType;
    private final byte[] bytes;

    private SavedFile(String title, String extension, String contentType, byte[] bytes) {
        String stem = UNSAFE.matcher(title)
                .replaceAll(" ")
                .replaceAll("(?i)^[. ]+|\\" + extension + "$", "")
                .strip();
        this.name = (stem.isEmpty() ? "table" : stem) + extension;
        this.contentType = contentType;
        this.bytes = bytes;
    }

    public static SavedFile csv(String title, byte[] bytes) {
        return new SavedFile(title, ".csv", "text/csv; charset=utf-8", bytes);
    }

    public static SavedFile json(String title, byte[] bytes) {
        return new SavedFile(title, ".json", "application/json", bytes);
    }

    public static SavedFile xlsx(String title, byte[] bytes) {
        return new SavedFile(
                title, ".xlsx", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", bytes);
    }

    public String name() {
        return name;
    }

    public String contentType() {
        return contentType;
    }

    public byte[] bytes() {
        return bytes;
    }
}
