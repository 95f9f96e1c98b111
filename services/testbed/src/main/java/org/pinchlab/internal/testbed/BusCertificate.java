package org.pinchlab.internal.testbed;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;

/** One new certificate that all of a cluster's nodes share, and that is its own authority. */
public record BusCertificate(Path certificate, Path key) {
    private static final String PASSWORD = "discarded";

    /** Replaces any earlier one in the folder. */
    public static BusCertificate make(Path folder) {
        BusCertificate made = new BusCertificate(
                folder.resolve("bus.crt").toAbsolutePath(),
                folder.resolve("bus.key").toAbsolutePath());
        try {
            Files.createDirectories(folder);
            KeyStore store = generate(folder);
            Files.deleteIfExists(made.key);
            Files.createFile(
                    made.key, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            write(
                    made.key,
                    "PRIVATE KEY",
                    store.getKey("bus", PASSWORD.toCharArray()).getEncoded());
            write(made.certificate, "CERTIFICATE", store.getCertificate("bus").getEncoded());
            return made;
        } catch (IOException | GeneralSecurityException e) {
            throw new IllegalStateException("No certificate could be made in " + folder, e);
        }
    }

    private static KeyStore generate(Path folder) throws IOException, GeneralSecurityException {
        Path own = Files.createTempDirectory(folder, "keytool");
        Path file = own.resolve("bus.p12");
        List<String> command =
                new ArrayList<>(List.of(Node.tool("keytool"), "-keystore", file.toString(), "-storepass", PASSWORD));
        command.addAll(
                List.of("-genkeypair -alias bus -keyalg EC -dname CN=pinchlab -validity 365 -J-XX:TieredStopAtLevel=1"
                        .split(" ", -1)));
        new ProcessBuilder(command).start().onExit().join();
        try (InputStream stream = Files.newInputStream(file)) {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(stream, PASSWORD.toCharArray());
            return store;
        } finally {
            Files.deleteIfExists(file);
            Files.delete(own);
        }
    }

    private static void write(Path file, String kind, byte[] content) throws IOException {
        String lines = Base64.getMimeEncoder(64, new byte[] {'\n'}).encodeToString(content);
        Files.writeString(file, "-----BEGIN " + kind + "-----\n" + lines + "\n-----END " + kind + "-----\n");
    }

    public List<String> flags() {
        return List.of("--bus-certificate=" + certificate, "--bus-key=" + key, "--bus-ca=" + certificate);
    }
}
