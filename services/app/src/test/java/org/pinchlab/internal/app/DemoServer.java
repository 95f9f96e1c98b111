package org.pinchlab.internal.app;

import io.vertx.core.Vertx;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.pinchlab.internal.classroom.course.DemoCourse;

/** The demo course on an empty database, for the tests of one class. */
final class DemoServer implements BeforeAllCallback, AfterAllCallback {
    private Vertx vertx;
    Site site;
    Path data;
    Client stranger;
    Client student;
    Client instructor;

    @Override
    public void beforeAll(ExtensionContext context) throws IOException {
        site = new Site();
        data = site.data;
        vertx = Vertx.vertx();
        start(Client.PASSWORD);
        student = stranger.as(DemoCourse.STUDENT);
        instructor = stranger.as(DemoCourse.INSTRUCTOR);
    }

    private void start(String demoPassword) {
        site.start(demoPassword);
        stranger = Client.of(vertx, site.gateway().port());
    }

    /** The clients keep their sessions. With no password, the demo is off. */
    void restart(String demoPassword) {
        site.close();
        start(demoPassword);
        student = new Client(stranger.http(), student.headers());
        instructor = new Client(stranger.http(), instructor.headers());
    }

    void startClass() {
        site.classroom().settleDemoClass(true);
    }

    int port() {
        return site.gateway().port();
    }

    @Override
    public void afterAll(ExtensionContext context) {
        vertx.close().await();
        site.close();
    }
}
