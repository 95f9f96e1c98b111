package org.pinchlab.internal.app;

import io.vertx.core.Vertx;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.pinchlab.internal.classroom.course.DemoCourse;

/** The demo course on an empty database, for the tests of one class. */
final class DemoServer implements BeforeAllCallback, AfterAllCallback {
    private Vertx vertx;
    private Server server;
    Path data;
    Client stranger;
    Client student;
    Client instructor;

    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
        data = Files.createTempDirectory(Path.of("target"), "data");
        vertx = Vertx.vertx();
        start(Client.PASSWORD);
        student = stranger.as(DemoCourse.STUDENT);
        instructor = stranger.as(DemoCourse.INSTRUCTOR);
    }

    private void start(String demoPassword) {
        server = Server.start("127.0.0.1", 0, data, demoPassword);
        stranger = Client.of(vertx, server.port());
    }

    /** The clients keep their sessions. With no password, the demo is off. */
    void restart(String demoPassword) {
        server.close();
        start(demoPassword);
        student = new Client(stranger.http(), student.headers());
        instructor = new Client(stranger.http(), instructor.headers());
    }

    void startClass() {
        server.settleDemoClass(true);
    }

    int port() {
        return server.port();
    }

    @Override
    public void afterAll(ExtensionContext context) {
        vertx.close().await();
        server.close();
    }
}
