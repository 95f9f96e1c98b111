package org.pinchlab.internal.app;

import io.vertx.core.Vertx;
import java.nio.file.Files;
import java.nio.file.Path;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.classroom.account.Links;
import org.pinchlab.internal.classroom.db.Database;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "reset-password", description = "Prints a one-time link with which an account gets a new password.")
final class ResetPasswordCommand extends Subcommand {
    @Parameters(paramLabel = "EMAIL", description = "What the account signs in with.")
    String email = "";

    @Option(names = "--data", paramLabel = "DIR", description = "The server's data folder. Default: ${DEFAULT-VALUE}.")
    Path data = Path.of("pinchlab-data");

    @Override
    public Integer call() {
        Path file = data.resolve(Server.DATABASE);
        if (!Files.isRegularFile(file)) {
            throw new InvalidInputException("--data", data + " holds no Pinchlab database");
        }
        Vertx vertx = Vertx.vertx();
        try (Database database = Database.open(vertx, file)) {
            Links.Link link =
                    database.write(handle -> Links.forEmail(handle, email)).await();
            out().println("Open this on the server's address before " + link.expiresAt() + ": /welcome#"
                    + link.token());
        } finally {
            vertx.close().await();
        }
        return 0;
    }
}
