package org.pinchlab.internal.gateway.request;

import org.pinchlab.internal.files.RequestJson;
import org.pinchlab.internal.files.StreamEntry;
import org.pinchlab.internal.quantities.JsonFields;
import org.pinchlab.rating.Arrangement;
import org.pinchlab.rating.Exchanger;
import org.pinchlab.rating.Service;
import org.pinchlab.rating.Side;
import org.pinchlab.rating.Terminals;
import org.pinchlab.targeting.StreamTable;

/** Reads the requests for targeting, rating and sizing. */
public final class EngineRequests {

    private EngineRequests() {}

    public static StreamTable streamTable(JsonFields request) {
        return StreamEntry.table(
                request.expecting("dtMin", "streams").numberOrNull("dtMin"), RequestJson.streams(request));
    }

    public static Exchanger exchanger(JsonFields request) {
        request.expecting("arrangement", "shells", "hot", "cold", "ua", "guess");
        JsonFields guess = request.has("guess") ? request.object("guess") : null;
        return new Exchanger(
                request.choice("arrangement", Arrangement.class),
                shells(request),
                side(request.object("hot")),
                side(request.object("cold")),
                request.number("ua"),
                guess == null ? null : new Exchanger.Guess(guess.number("hotOutlet"), guess.number("coldOutlet")));
    }

    private static Side side(JsonFields fields) {
        double inlet = fields.expecting("inlet", "cp", "isothermal").number("inlet");
        if (fields.flag("isothermal") == fields.has("cp")) {
            throw fields.error(
                    "cp",
                    fields.has("cp")
                            ? "must be left out on an isothermal side"
                            : "is missing. A side needs cp, or “isothermal”: true");
        }
        double cp = fields.numberOr("cp", Double.POSITIVE_INFINITY);
        return fields.build(() -> new Side(inlet, cp));
    }

    public static Service service(JsonFields request) {
        request.expecting("arrangement", "shells", "hotInlet", "hotOutlet", "coldInlet", "coldOutlet", "duty", "u");
        return new Service(
                request.choice("arrangement", Arrangement.class),
                shells(request),
                new Terminals(
                        request.number("hotInlet"),
                        request.number("hotOutlet"),
                        request.number("coldInlet"),
                        request.number("coldOutlet")),
                request.number("duty"),
                request.number("u"));
    }

    private static int shells(JsonFields request) {
        return request.has("shells") ? (int) request.wholeNumber("shells", 1, Integer.MAX_VALUE) : 1;
    }
}
