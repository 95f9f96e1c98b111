package org.pinchlab.internal.app.simulation;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pinchlab.InvalidInputException;
import org.pinchlab.internal.quantities.Words;

/** A mistake for the catalogue to lack: a share of the class gives the value of a formula for a part. */
public record Unnamed(String part, double rate, String formula) {
    private static final Pattern WRITTEN = Pattern.compile("([^=]+)=([^:]+):(.+)");

    public static Unnamed parse(String text) {
        Matcher fields = WRITTEN.matcher(text);
        if (!fields.matches()) {
            throw new InvalidInputException(
                    "--unnamed", Words.quote(text) + " must be PART=RATE:FORMULA, such as area=0.2:1.25*area");
        }
        return new Unnamed(
                fields.group(1).strip(),
                Habits.share("--unnamed", fields.group(2)),
                fields.group(3).strip());
    }

    String label() {
        return part + " = " + formula;
    }
}
