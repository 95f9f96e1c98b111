package org.pinchlab.internal.classroom.backup;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import org.pinchlab.InvalidInputException;

/**
 * Marks a SQLite file as a backup, and holds its checksum: SQLite's own check does not notice a changed value. It uses the
 * header's two fields for applications. Every later release must read this format.
 */
final class Seal {
    private static final String SQLITE = "SQLite format 3\0";
    private static final int HEADER = 100;
    private static final int USER_VERSION = 60;
    private static final int APPLICATION_ID = 68;
    /** "Pnch" in ASCII. */
    private static final int BACKUP = 0x506e6368;

    private Seal() {}

    static void put(Path file) throws IOException {
        write(file, APPLICATION_ID, BACKUP);
        write(file, USER_VERSION, checksum(file));
    }

    static void remove(Path file) throws IOException {
        write(file, APPLICATION_ID, 0);
        write(file, USER_VERSION, 0);
    }

    static void check(Path file) throws IOException {
        byte[] header;
        try (InputStream in = Files.newInputStream(file)) {
            header = in.readNBytes(HEADER);
        }
        if (header.length < HEADER || !new String(header, US_ASCII).startsWith(SQLITE)) {
            throw new InvalidInputException(file.toString(), "is not a Pinchlab backup");
        }
        ByteBuffer fields = ByteBuffer.wrap(header);
        if (fields.getInt(APPLICATION_ID) != BACKUP) {
            // A server's own file may lack what is still in its -wal file.
            throw new InvalidInputException(
                    file.toString(),
                    "is not a Pinchlab backup. If it is from a data folder, run backup on that folder first");
        }
        if (fields.getInt(USER_VERSION) != checksum(file)) {
            throw new InvalidInputException(
                    file.toString(), "is damaged, cut short or altered: its checksum does not match");
        }
    }

    /** Of the whole file, with zero in the checksum's own place. */
    private static int checksum(Path file) throws IOException {
        CRC32C sum = new CRC32C();
        try (InputStream in = Files.newInputStream(file)) {
            sum.update(ByteBuffer.wrap(in.readNBytes(HEADER)).putInt(USER_VERSION, 0));
            byte[] block = new byte[1 << 16];
            for (int length = in.read(block); length >= 0; length = in.read(block)) {
                sum.update(block, 0, length);
            }
        }
        return (int) sum.getValue();
    }

    private static void write(Path file, int position, int value) throws IOException {
        try (RandomAccessFile out = new RandomAccessFile(file.toFile(), "rw")) {
            out.seek(position);
            out.writeInt(value);
        }
    }
}
