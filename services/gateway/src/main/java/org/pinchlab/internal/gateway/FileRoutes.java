package org.pinchlab.internal.gateway;

import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.files.ReadOptions;
import org.pinchlab.internal.files.RequestJson;
import org.pinchlab.internal.files.StreamFile;
import org.pinchlab.internal.files.StreamFiles;
import org.pinchlab.internal.files.export.ExportedTable;
import org.pinchlab.internal.gateway.request.JsonBody;
import org.pinchlab.internal.quantities.NumberFormat;

/** Reads stream tables from files, and writes tables as files. See docs/files.md. */
final class FileRoutes {
    private FileRoutes() {}

    static void mount(Api api) {
        api.post(Api.Who.SIGNED_IN, "/stream-tables").json(StreamFile.class, call -> {
            // Not the user's own number format: a file may come from anyone.
            ReadOptions options =
                    new ReadOptions(call.query("numberFormat", NumberFormat.UNKNOWN), call.query("sheet"), null);
            return call.upload(bytes -> read(bytes, options));
        });
        api.post(Api.Who.SIGNED_IN, "/exports/table")
                .file(call -> call.upload(
                        bytes -> ExportedTable.of(JsonBody.parse(bytes)).save()));
    }

    private static StreamFile read(byte[] bytes, ReadOptions options) {
        StreamFile file = StreamFiles.read(bytes, options);
        if (file.streams().size() > RequestJson.MAX_STREAMS) {
            throw new InvalidInputException(
                    "",
                    "the file has " + file.streams().size() + " streams, and the limit is " + RequestJson.MAX_STREAMS);
        }
        return file;
    }
}
