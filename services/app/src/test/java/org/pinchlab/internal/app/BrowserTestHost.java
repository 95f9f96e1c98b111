package org.pinchlab.internal.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.file.Path;
import java.time.Duration;
import org.pinchlab.internal.classroom.db.SqliteFile;
import org.pinchlab.internal.gateway.HttpSettings;

/**
 * Starts one server after another for {@code web/e2e/servers.ts}, since a cold JVM costs more than most browser tests.
 * A line of input, {@code PORT ROLES demo|empty FOLDER}, starts a server and is answered with its address, or with its set-up link
 * if it has one. The next line closes it.
 */
final class BrowserTestHost {
    private BrowserTestHost() {}

    public static void main(String[] arguments) throws IOException {
        String password = arguments[0];
        BufferedReader orders = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String order = orders.readLine(); order != null; order = orders.readLine()) {
            try (Server server = Server.start(settings(order.split(" ", 4), password))) {
                server.settleDemoClass(false);
                System.out.println("http://127.0.0.1:" + server.port() + "/"
                        + server.setupLink()
                                .map(link -> "welcome#" + link.token())
                                .orElse(""));
                orders.readLine();
            }
            System.out.println("closed");
        }
    }

    private static NodeSettings settings(String[] order, String password) {
        HttpSettings http = new HttpSettings("127.0.0.1", Integer.parseInt(order[0]), false, false);
        return new NodeSettings(
                NodeRole.parse(order[1]),
                http,
                SqliteFile.in(Path.of(order[3])),
                null,
                null,
                order[2].equals("demo") ? password : null,
                Duration.ZERO);
    }
}
