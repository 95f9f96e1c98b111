package org.pinchlab.internal.gateway;

import io.vertx.ext.web.Router;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.files.ReadOptions;
import org.pinchlab.internal.files.RequestJson;
import org.pinchlab.internal.files.StreamFile;
import org.pinchlab.internal.files.StreamFiles;
import org.pinchlab.internal.files.export.ExportedTable;
import org.pinchlab.internal.gateway.request.JsonBody;
import org.pinchlab.internal.quantities.EnumNames;
import org.pinchlab.internal.quantities.NumberFormat;

/** Reads stream tables from files, and writes tables as files. See docs/files.md. */
final class FileRoutes {
    private FileRoutes() {}

    static void mount(Router router, String api) {
        router.post(api + "/stream-tables").handler(Call.json(call -> {
            ReadOptions options = new ReadOptions(numberFormat(call), call.query("sheet"), null);
            return call.upload(bytes -> read(bytes, options));
        }));
        router.post(api + "/exports/table")
                .handler(Call.file(call -> call.upload(
                        bytes -> ExportedTable.of(JsonBody.parse(bytes)).save())));
    }

    /** Not the user's own setting: a file may come from anyone. */
    private static NumberFormat numberFormat(Call call) {
        String name = call.query("numberFormat");
        try {
            return name == null ? NumberFormat.UNKNOWN : EnumNames.parse(NumberFormat.class, name);
        } catch (InvalidInputException e) {
            throw e.under("numberFormat");
        }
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
