package org.pinchlab.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;

/**
 * Serves one demo after another for {@code web/e2e/servers.ts}, since a cold JVM costs more than most browser tests.
 * A line of input names an empty folder and is answered with the address; the next line closes that server.
 */
final class BrowserTestHost {
    private BrowserTestHost() {}

    public static void main(String[] arguments) throws IOException {
        String password = arguments[0];
        BufferedReader orders = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String folder = orders.readLine(); folder != null; folder = orders.readLine()) {
            try (Server server = Server.start("127.0.0.1", 0, Path.of(folder), password)) {
                server.settleDemoClass(false);
                System.out.println("http://127.0.0.1:" + server.port() + "/");
                orders.readLine();
            }
            System.out.println("closed");
        }
    }
}
