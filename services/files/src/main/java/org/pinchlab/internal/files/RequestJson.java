package org.pinchlab.internal.files;

import java.util.List;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.JsonFields;
import org.pinchlab.internal.quantities.Words;
import org.pinchlab.targeting.ProcessStream;
import org.pinchlab.targeting.StreamTable;

/** The streams of a JSON request, such as that of {@code POST /targeting}. */
public final class RequestJson {
    public static final int MAX_STREAMS = 20_000;
    static final int MAX_NAME = 200;

    private RequestJson() {}

    public static List<ProcessStream> streams(JsonFields request) {
        return request.objects("streams", MAX_STREAMS).stream()
                .map(RequestJson::stream)
                .toList();
    }

    static StreamFile read(JsonFields request, ReadOptions options, Notes notes) {
        Double dtMin = options.dtMin();
        if (dtMin == null) {
            dtMin = request.expecting("dtMin", "streams").numberOrNull("dtMin");
        }
        StreamTable checked = new StreamTable(dtMin == null ? 0 : dtMin, streams(request));
        boolean perMass = request.unchecked("heatUnit").asText().equals("kJ/kg");
        return new StreamFile(checked.streams(), dtMin, perMass ? "kJ/kg" : "kW", List.of(), notes.list());
    }

    private static ProcessStream stream(JsonFields fields) {
        fields.expecting("name", "supply", "target", "cp", "duty", "kind", "dtContribution", "h");
        String name = fields.text("name", MAX_NAME);
        try {
            StreamEntry entry = new StreamEntry(
                    name,
                    fields.number("supply"),
                    fields.number("target"),
                    fields.numberOrNull("cp"),
                    fields.numberOrNull("duty"),
                    fields.has("kind") ? fields.choice("kind", ProcessStream.Kind.class) : null,
                    fields.numberOrNull("dtContribution"),
                    fields.numberOrNull("h"));
            return fields.build(entry::toStream);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.field(), e.reason() + " (stream " + Words.quote(name) + ")");
        }
    }
}
