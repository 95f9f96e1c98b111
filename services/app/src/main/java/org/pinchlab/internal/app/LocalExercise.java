package org.pinchlab.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pinchlab.InvalidInputException;

/** An exercise's file, and the folder {@code figures} beside it. */
record LocalExercise(Path file) {

    private static final Pattern EXTENSION = Pattern.compile("(?i)\\.ya?ml$");
    /** The most that the server takes in one request. */
    private static final int MAX_BYTES = 4 << 20;

    /** Passes over hidden files and folders, where a repository keeps YAML of other kinds, and linked folders. */
    static List<LocalExercise> under(Path folder) {
        List<Path> files = new ArrayList<>();
        // The dot leads into the folder even if it is itself a link.
        Path start = Files.isSymbolicLink(folder) ? folder.resolve(".") : folder;
        try {
            Files.walkFileTree(start, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
                    return directory.equals(start) || !isHidden(directory)
                            ? FileVisitResult.CONTINUE
                            : FileVisitResult.SKIP_SUBTREE;
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (!isHidden(file) && EXTENSION.matcher(file.toString()).find()) {
                        files.add(file);
                    }
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException e) {
            throw new InvalidInputException(folder.toString(), "cannot be searched: " + e.getMessage());
        }
        return files.stream().sorted().map(LocalExercise::new).toList();
    }

    String name() {
        return EXTENSION.matcher(String.valueOf(file.getFileName())).replaceFirst("");
    }

    Path folder() {
        return requireNonNull(file.toAbsolutePath().getParent());
    }

    ExerciseText read() {
        return TextFiles.read(file, text -> {
            requireSmall(text.getBytes(UTF_8), "the file");
            return ExerciseText.of(text, this::figure);
        });
    }

    /** A file from someone else's repository must not be able to upload whatever a path or a link leads to. */
    Optional<byte[]> figure(String name) {
        try {
            Path figures = folder().toRealPath().resolve("figures");
            Path figure = figures.resolve(name).toRealPath();
            return figure.startsWith(figures) && Files.isRegularFile(figure)
                    ? Optional.of(requireSmall(TextFiles.readBytes(figure, bytes -> bytes), "figures/" + name))
                    : Optional.empty();
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static byte[] requireSmall(byte[] bytes, String what) {
        if (bytes.length > MAX_BYTES) {
            throw new InvalidInputException("", what + " is larger than " + (MAX_BYTES >> 20) + " MiB");
        }
        return bytes;
    }

    private static boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).startsWith(".");
    }
}
