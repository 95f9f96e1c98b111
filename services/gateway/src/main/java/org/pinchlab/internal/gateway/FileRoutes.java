package org.pinchlab.internal.gateway;

import io.vertx.ext.web.Router;

/** Reads stream tables from files, and writes tables as files. */
final class FileRoutes {
    private FileRoutes() {}

    static void mount(Router router, String api) {}
}
