package org.pinchlab.internal.files.table;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.pinchlab.internal.files.Spelling;
import org.pinchlab.internal.quantities.Dimension;
import org.pinchlab.internal.quantities.Measure;

/** What a column of a stream table holds, with the ways its heading is spelt, as {@link Spelling#key} gives them. */
enum Column {
    NAME("name", "(?:process|hot|cold)?streams?|names?|strom|courant|corriente|nom|nombre"),
    /** Serves as the name where there is no other. */
    LABEL("name", "(?:stream)?(?:no|nr|num|number|id|tag|label|description|index)|fluid|service"),
    UTILITY("name", "utility|utilities|utilityname"),
    ZONE("zone", "(?:process)?zone|plant|section|process"),
    KIND("kind", "(?:stream)?(?:kind|type|typ|tipo)|hot(?:or)?cold|h(?:or)?c"),
    ACTIVE("active", "(?:is)?active|enabled?|included?|used?|onoff"),
    NOTES("notes", "notes?|remarks?|comments?"),
    SUPPLY(
            "supply",
            temperature(
                    "supply|supp?|inlet|in|initial|start|source|from|entry|ein|eintritts?|entree|entrada", "s|i|1")),
    TARGET(
            "target",
            temperature("target|targ?|tgt|outlet|out|final|end|to|exit|aus|austritts?|ziel|sortie|salida", "t|o|f|2")),
    CP("cp", "(?:m|mdot|f|w)?x?cp|mc|(?:heat)?capacity(?:flow)?(?:rate)?|heatcapflow(?:rate)?|flowheatcapacity"),
    DUTY(
            "duty",
            "(?:heat|thermal)?(?:duty|load)|q|qdot|dq|dh|heat(?:flow)?(?:rate)?|enthalpy(?:change|flow|difference)?"),
    MASS_FLOW("mass flow", "(?:mass)?flow(?:rate)?|massrate|m|mdot|f"),
    SPECIFIC_HEAT("cp", "(?:spec(?:ific)?|sp)heat(?:capacity)?(?:cp?)?"),
    SPECIFIC_DUTY("duty", "latent(?:heat|duty|load)?|hfg|d?hvap|(?:heat|enthalpy)ofvapori[sz]ation"),
    DT_CONTRIBUTION("dtContribution", "dt(?:min)?cont(?:r|rib|ribution)?|(?:temperature)?contribution|dtmin2"),
    H("h", "h|htc|hcoeff?|(?:film|(?:film)?heattransfer)coeff?(?:icient)?|alpha|α"),
    OTHER("", "(?!)");

    private static final Pattern VAGUE =
            Pattern.compile("in|out|inlet|outlet|from|to|start|end|source|initial|final|entry|exit");

    private final String field;
    private final Pattern spellings;

    Column(String field, String spellings) {
        this.field = field;
        // Headings often give both a name and a symbol: “Heat load, Q”.
        this.spellings = Pattern.compile("(?:" + spellings + "){1,2}");
    }

    private static String temperature(String words, String subscripts) {
        String degree = "(?:t|temp|temperature?|temperatura)";
        return "(?:stream)?(?:%s?(?:%s)%s?(?:spec)?|%s(?:%s))".formatted(degree, words, degree, degree, subscripts);
    }

    static Column spelt(String key) {
        return Arrays.stream(values())
                .filter(column -> column.spellings.matcher(key).matches())
                .findFirst()
                .orElse(OTHER);
    }

    /** A quick test that any heading of this column passes. */
    boolean mayBe(String key) {
        return spellings.matcher(key).lookingAt();
    }

    /** A word that means a temperature only for want of a better column: “From” may as well name a vessel. */
    static boolean isVague(String key) {
        return VAGUE.matcher(key).matches();
    }

    String field() {
        return field;
    }

    boolean numeric() {
        return switch (this) {
            case NAME, LABEL, UTILITY, ZONE, KIND, ACTIVE, NOTES, OTHER -> false;
            default -> true;
        };
    }

    boolean givesHeat() {
        return this == CP || this == DUTY || this == SPECIFIC_HEAT || this == SPECIFIC_DUTY;
    }

    Measure measure() {
        return switch (this) {
            case SUPPLY, TARGET -> Measure.TEMPERATURE;
            case CP -> Measure.of(Dimension.CAPACITY_RATE);
            case DUTY -> Measure.of(Dimension.POWER);
            case MASS_FLOW -> Measure.of(Dimension.MASS_FLOW);
            case SPECIFIC_HEAT -> Measure.of(Dimension.SPECIFIC_ENERGY.per(Dimension.TEMPERATURE));
            case SPECIFIC_DUTY -> Measure.of(Dimension.SPECIFIC_ENERGY);
            case DT_CONTRIBUTION -> Measure.TEMPERATURE_DIFFERENCE;
            case H -> Measure.of(Dimension.TRANSFER_COEFFICIENT);
            default -> Measure.NUMBER;
        };
    }

    /** What the column is, given its unit: “Cp” in kJ/(kg K) is a specific heat. {@code OTHER} if the unit cannot be its. */
    Column in(Dimension given) {
        List<Column> kin = switch (this) {
            case CP, SPECIFIC_HEAT -> List.of(CP, SPECIFIC_HEAT);
            case DUTY, SPECIFIC_DUTY -> List.of(DUTY, SPECIFIC_DUTY);
            case MASS_FLOW -> List.of(MASS_FLOW, CP);
            case H -> List.of(H, DUTY);
            default -> List.of(this);
        };
        return kin.stream()
                .filter(column -> given.equals(column.measure().dimension()))
                .findFirst()
                .orElse(OTHER);
    }

    boolean takes(Dimension given) {
        return in(given) != OTHER;
    }
}
