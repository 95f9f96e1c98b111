package org.pinchlab.internal.app;

import io.vertx.core.Vertx;
import org.pinchlab.internal.classroom.account.Links;
import org.pinchlab.internal.classroom.db.Database;
import org.pinchlab.internal.classroom.db.Storage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "reset-password", description = "Prints a one-time link with which an account gets a new password.")
final class ResetPasswordCommand extends ConfiguredCommand {
    @Parameters(paramLabel = "EMAIL", description = "What the account signs in with.")
    String email = "";

    @Override
    public Integer call() {
        Storage storage = existingStorage();
        Vertx vertx = Vertx.vertx();
        try (Database opened = Database.open(vertx, storage)) {
            Links.Link link =
                    opened.write(handle -> Links.forEmail(handle, email)).await();
            out().println("Open this on the server's address before " + link.expiresAt() + ": /welcome#"
                    + link.token());
        } finally {
            vertx.close().await();
        }
        return 0;
    }
}
