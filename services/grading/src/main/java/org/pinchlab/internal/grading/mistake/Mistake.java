package org.pinchlab.internal.grading.mistake;

import org.pinchlab.internal.quantities.EnumNames;

/** The mistakes that can be named. An id is stored with submissions, so it never changes. No text gives a number away. */
public enum Mistake {
    SIGN_REVERSED(
            "The sign is reversed",
            "The size is right, but the sign is not. Check the order of your subtraction. A duty or a utility target is always stated as a positive amount."),
    UNIT_SCALE(
            "Units are out by a thousand",
            "A factor of a thousand has slipped in, as when W meet kW or J meet kJ. Put every quantity in matching units before you combine them, and note the unit that the answer is read in."),
    CELSIUS_FOR_KELVIN(
            "Celsius used for kelvin",
            "A Celsius value stands where an absolute temperature belongs. Wherever a temperature is multiplied, divided or labelled K, convert it to kelvin first."),
    KELVIN_FOR_CELSIUS(
            "Kelvin given as Celsius",
            "This looks like a temperature in kelvin, but it was read in °C. Convert it, or type the unit after the number."),
    OFFSET_ON_DIFFERENCE(
            "A difference converted like a temperature",
            "The kelvin offset seems to have been added to a temperature difference. The offset cancels when you subtract, so a difference is the same number in °C and in K."),
    TEMPERATURE_FOR_DIFFERENCE(
            "A temperature used for its change",
            "One temperature seems to stand where a change in temperature belongs. Heat depends on how far a stream's temperature moves, from inlet to outlet."),
    BALANCE_SIGN_REVERSED(
            "An energy balance has the wrong sign",
            "The temperature has moved the wrong way. A stream that gives up heat leaves colder than it came, and one that takes heat in leaves warmer."),
    HEAT_TRANSFER_OMITTED(
            "An exchanger's heat is left out",
            "This is what you get if a stream leaves an exchanger as warm as it came in. Follow the stream through every unit on its way, with a heat balance for each."),
    RATIO_INVERTED(
            "A fraction is upside down",
            "Numerator and denominator seem to have changed places. Write the units beside the numbers and see whether they cancel to the unit asked for."),
    MULTIPLIED_FOR_DIVIDED(
            "Multiplied instead of divided",
            "A quantity seems to multiply where it should divide. Start from the heat balance, rearrange it for the unknown, and check the units of the result."),
    MASS_FLOWS_IGNORED(
            "The mass flow is left out",
            "This is a value per kilogram. Multiply by each stream's own mass flow before you compare or combine streams."),
    ROUNDED_TOO_EARLY(
            "Rounded too early",
            "The method is sound, but the heat capacities seem to have been rounded first. A target is a small difference between large heat loads, so keep more figures until the end."),
    HOT_COLD_SWAPPED(
            "Hot and cold are swapped",
            "The hot and the cold side seem to have changed places. Hot streams give up heat and cold streams take it in; hot utility heats the cold streams, and cold utility cools the hot ones."),
    NO_TEMPERATURE_SHIFT(
            "The temperatures were not shifted",
            "This is what the cascade gives on the actual temperatures, with no driving force at the pinch. Shift hot streams down and cold streams up before you form the intervals."),
    FULL_TEMPERATURE_SHIFT(
            "Each side was shifted by the whole ΔTmin",
            "Both sides seem to have moved by the whole minimum approach, which doubles it. The hot and the cold streams share ΔTmin, half each."),
    HALF_TEMPERATURE_SHIFT(
            "Only half of ΔTmin was applied",
            "The streams seem to be only half the minimum approach apart, as when just one side is shifted by its half. Both the hot and the cold streams must move."),
    REVERSED_TEMPERATURE_SHIFT(
            "The shift went the wrong way",
            "The streams seem to have been shifted the wrong way. A hot stream must be hotter than what it heats, so on the shifted scale hot streams move down and cold streams up."),
    CONTRIBUTIONS_IGNORED(
            "The streams' own contributions were ignored",
            "Every stream seems to have been shifted by the same amount. Where a stream has a ΔT contribution of its own, shift it by that."),
    LATENT_HEAT_OMITTED(
            "A phase change is left out",
            "Streams that boil or condense seem to be missing. They span no temperature range, yet their whole duty enters the cascade as a step at one shifted temperature."),
    SHIFTED_AS_ACTUAL(
            "A shifted temperature given as an actual one",
            "This is read on the shifted scale, where no stream has its real temperature. Undo the shift for what is asked."),
    ACTUAL_AS_SHIFTED(
            "An actual temperature given as a shifted one",
            "This is what one side's streams actually have at the pinch. The shifted pinch is the interval boundary at which the cascade carries no heat."),
    PINCH_UNSHIFTED_BY_WHOLE_DTMIN(
            "The pinch was unshifted by the whole ΔTmin",
            "You have found the pinch, but stepped too far back from the shifted scale. Each side moved by only its share of ΔTmin."),
    OVERALL_BALANCE_AS_TARGET(
            "Only the overall heat balance was used",
            "This follows from the total loads alone, as if any heat could go to any stream. Heat flows only downhill, so cascade the intervals to see how much can really be recovered."),
    NO_HEAT_RECOVERY(
            "Heat recovery is left out",
            "This is the streams' whole load, with no heat recovered. The target is only what remains after the hot streams have heated the cold ones as far as they can."),
    TOTAL_DUTY_AS_RECOVERY(
            "A total duty given as the recovery",
            "This is the whole load of the hot streams or of the cold ones. Utilities cover a part of each, and only the rest is recovered."),
    FIRST_DEFICIT_AS_TARGET(
            "The cascade stopped at its first deficit",
            "This covers the first negative heat flow in the cascade, but a deeper one follows. Cascade to the bottom before you choose."),
    INTERVAL_DEFICIT_AS_TARGET(
            "One interval's deficit taken as the target",
            "This covers the largest deficit of a single interval. Heat passes from each interval to the next, so look at the running total instead."),
    CASCADE_SIGNS_REVERSED(
            "Surplus and deficit are swapped",
            "The cascade seems to treat surpluses as deficits. Either sign convention works, but heat must be added where the cold streams need more than the hot streams above them can give."),
    ARITHMETIC_MEAN(
            "Arithmetic mean instead of logarithmic",
            "This comes from the plain average of the two end differences. The difference changes exponentially along an exchanger, so its true mean is the logarithmic one, which is smaller."),
    LOG10_FOR_LN(
            "log₁₀ instead of ln",
            "The logarithm seems to be to base 10. The mean temperature difference needs the natural logarithm: the ln key, or LN in a spreadsheet."),
    ONE_END_ONLY(
            "Only one end's difference was used",
            "This uses the temperature difference at one end only. The driving force changes along the exchanger, so both ends enter its mean."),
    STREAM_CHANGES_AS_ENDS(
            "Each stream's own change used as an end difference",
            "The mean seems to be taken of how much each stream's temperature changes. An end difference is between the hot and the cold stream, at the same end of the exchanger."),
    PARALLEL_FLOW_ASSUMED(
            "Parallel flow assumed",
            "This is the result for parallel flow, with both inlets at the same end. Sketch this exchanger and see which temperatures face each other at each end."),
    COUNTERFLOW_ASSUMED(
            "Counterflow assumed",
            "This is the result for pure counterflow, which this exchanger is not. In parallel flow the inlets share an end; shells and crossflow need the correction factor F."),
    INLET_DIFFERENCE_AS_DRIVING_FORCE(
            "The inlet difference used as the driving force",
            "The difference between the two inlets seems to stand for the mean driving force. The streams approach each other as they exchange heat, so the mean is smaller."),
    CAPACITY_RATES_SWAPPED(
            "The heat capacity flow rates are swapped",
            "Each stream seems to have been given the other's heat capacity flow rate. The stream with the smaller one changes temperature more."),
    LARGER_CAPACITY_IN_NTU(
            "NTU formed with the larger CP",
            "The number of transfer units seems to be formed with the larger heat capacity flow rate. The smaller one limits the exchange, and both NTU and effectiveness refer to it."),
    INFINITE_AREA_ASSUMED(
            "The largest possible duty was used",
            "This is the limit for an exchanger of unbounded size, where one stream reaches the other's inlet temperature. A finite UA transfers less."),
    GUESS_AS_ANSWER(
            "The starting guess was returned",
            "This is the starting guess. The solver has not moved from it, or its result was not read: put the values back into both balances and see whether they hold."),
    PERCENT_AND_FRACTION_CONFUSED(
            "A fraction and a percentage are confused",
            "This is out by a factor of a hundred. See whether the part asks for a fraction or a percentage, or type the per cent sign after your number."),
    FOULING_IGNORED(
            "The fouling is left out",
            "This is the result for a clean surface. A deposit is one more resistance in series: add it to the reciprocal of the clean coefficient."),
    COEFFICIENTS_ADDED(
            "The film coefficients were added",
            "Heat passes the two films one after the other, so their resistances add, not their coefficients. The overall coefficient is smaller than either."),
    BOUNDARY_MISSED(
            "An interval boundary is missing",
            "Every shifted supply and target temperature is a boundary, and a phase change has a row of its own. Within one interval no stream may start or end."),
    INTERVAL_SIGN_REVERSED(
            "An interval has the wrong sign",
            "The sizes are right, but not every sign is. You may tabulate surpluses or deficits, as long as you keep to the one you chose in every row and column."),
    HOT_UTILITY_NOT_ADDED(
            "The hot utility was not added",
            "This is the cascade from zero, in which some heat would flow uphill. Add enough heat at the top that no flow is negative, and use that cascade."),
    SHIFTED_CURVE_FOR_ACTUAL(
            "The curve is drawn on shifted temperatures",
            "The shape is right, but it stands too high or too low by the shift. The composite curves themselves use the temperatures that the streams really have."),
    CURVE_MIRRORED(
            "The curve runs the wrong way",
            "The heat axis shows what the streams hold, which grows with temperature. So both composite curves rise from left to right, the hot one too."),
    CORNERS_OMITTED(
            "The curve has lost its corners",
            "The two ends are right, but a straight line between them hides the pinch. The slope changes wherever a stream starts or ends."),
    STREAMS_NOT_COMBINED(
            "The streams are drawn one after another",
            "Where streams share a range of temperature, add their CPs and draw one line for that range. A composite curve never turns back."),
    CURVES_NOT_SLID_APART(
            "The curves start at the same heat",
            "Slide the cold curve along the heat axis until its closest approach to the hot curve is the minimum. What sticks out at each end is then a utility target."),
    UTILITY_NOT_SHIFTED(
            "The utility was not shifted",
            "The grand composite curve is on the shifted scale, and a utility needs its driving force too. Shift it like any stream before you read the curve."),
    POCKET_IGNORED(
            "A pocket of the curve is ignored",
            "This is the curve read straight across at the level. Further out the curve comes back towards the axis, and the process serves that pocket itself."),
    WHOLE_TARGET_ON_ONE_LEVEL(
            "The whole target is put on one level",
            "This is the whole utility target. It is shared between the levels: the one nearest the pinch takes what the grand composite curve has room for."),
    ONE_UNIT_FOR_EACH_STREAM(
            "One unit too many in each count",
            "This counts one unit for every stream and utility. The last unit of a network ticks off two of them at once, so one fewer will do."),
    UTILITIES_NOT_COUNTED(
            "The utilities are not counted",
            "Heaters and coolers are units too. Count each utility that is needed as a stream before you subtract."),
    PINCH_IGNORED_IN_UNITS(
            "The units were counted across the pinch",
            "This is the count for the problem as a whole. At maximum recovery each side of the pinch is a network of its own, and a stream on both sides counts twice."),
    DTMIN_AS_DRIVING_FORCE(
            "ΔTmin used as the driving force",
            "The minimum approach holds only at the pinch. Everywhere else the curves are further apart, so each interval needs its own logarithmic mean."),
    UTILITY_AREA_OMITTED(
            "The heaters and coolers have no area",
            "This is the area for heat recovery alone. Add the utilities to the composite curves, so that the heaters and coolers are sized as well."),
    AREA_COSTED_AS_ONE_UNIT(
            "All the area is costed as one exchanger",
            "The cost law is for a single unit, and it is not linear. Share the area evenly among the units, cost one of them, and multiply."),
    FIXED_COST_COUNTED_ONCE(
            "The fixed cost is counted once",
            "Every unit has its own shell, piping and foundation. The fixed term of the cost law is paid for each of them."),
    COOLING_COST_OMITTED(
            "The cooling is not paid for",
            "Only the heating seems to have been priced. The cold utility costs less for each kilowatt, but it costs too."),
    WIDER_END_AS_APPROACH(
            "The wider end taken as the approach",
            "This is the larger of the two end differences. The approach that limits an exchanger is the smaller one."),
    SHELLS_MISCOUNTED(
            "F is taken for a single shell",
            "This is the correction for one shell pass. Shells in series come closer to counterflow, so use the chart or the formula for their number."),
    VAPOUR_FOR_LIQUID_FRACTION(
            "The vapour fraction used for the liquid",
            "The share that is vapour seems to stand where the share that is liquid belongs. The two add up to one."),
    EVAPORATION_ON_MIXING_OMITTED(
            "Nothing evaporates in the mixer",
            "This is the share of liquid in the feeds. The hot gas cools as it mixes, and its heat boils some of that liquid: strike an enthalpy balance."),
    FRACTION_OF_ONE_FEED(
            "The fraction is of one feed only",
            "The liquid that is left seems to be divided by the liquid feed. The fraction is of the whole flow that leaves the mixer."),
    SENSIBLE_HEAT_OMITTED(
            "The heat outside the phase change is left out",
            "A fluid that is not at its boiling point must also be warmed or cooled to it, or away from it. That heat counts beside the latent heat."),
    HEAT_CAPACITY_OF_OTHER_PHASE(
            "The liquid has the heat capacity of the gas",
            "One heat capacity seems to serve for both phases. Use that of the liquid below the boiling point, and that of the gas above it."),
    WHOLE_FLOW_EVAPORATED(
            "The whole flow is evaporated",
            "Part of this stream is vapour already. Only the liquid takes up latent heat."),
    ZONES_IGNORED(
            "One mean difference for all the zones",
            "A logarithmic mean of the two ends holds only while both temperatures change evenly. Size each zone of the exchanger on its own, and add the areas."),
    VALVE_TAKEN_AS_TURBINE(
            "The valve is taken for a turbine",
            "This is an expansion at constant entropy, which gives work. A valve gives none: what stays the same across it is the enthalpy."),
    TEMPERATURE_SCALED_WITH_PRESSURE(
            "The temperature falls with the pressure",
            "That holds for a gas shut in at one volume. Past a valve the gas expands, and what stays the same is its enthalpy."),
    WRONG_STEAM_TABLE_COLUMN(
            "The wrong column of the steam table",
            "Steam that condenses gives up the difference between the enthalpies of the vapour and the liquid, not either one of them."),
    HEAT_AS_EXERGY(
            "Heat is taken for exergy",
            "This is the heat itself. Only a part of it could become work: subtract the ambient temperature times the change in entropy."),
    ENTROPY_TERM_ADDED(
            "The entropy term is added",
            "The ambient temperature times the change in entropy is the part of the heat that can do no work. It is subtracted from the change in enthalpy."),
    CARNOT_FACTOR_AT_INLET(
            "The Carnot factor is taken at the inlet",
            "The stream changes temperature as it exchanges heat, and so does the worth of that heat. Use its change in entropy, not one temperature."),
    ENTROPY_AS_LOSS(
            "The entropy generated is given as the loss",
            "This is the entropy that the unit generates. The exergy lost is that times the ambient temperature, in kelvin."),
    ONE_SIDE_AS_LOSS(
            "All that the hot side gives up is counted as lost",
            "The cold side gains some of the exergy that the hot side gives up. Only the difference is lost."),
    R_FOR_R_SQUARED(
            "R is given for its square",
            "This is the correlation coefficient. The coefficient of determination is its square: the share of the scatter that the fit explains."),
    COEFFICIENTS_REVERSED(
            "The coefficients are in the wrong order",
            "This is the coefficient of another power. Spreadsheets and many libraries list the highest power first."),
    MEAN_ERROR_AS_WORST(
            "The mean error is given as the worst",
            "This is the average size of the errors. A fit must hold at every point, so look for the largest."),
    DEGREE_JUDGED_BY_R_SQUARED(
            "The degree is judged by R²",
            "A fit can explain nearly all of the scatter and still miss one point badly. Compare the worst error of each degree with the limit."),
    TEMPERATURE_CROSS(
            "The temperatures cross",
            "In one unit the cold stream is hotter than the hot stream, so heat would have to flow uphill. Work out the temperatures at both ends of every unit, in the order in which each stream meets them."),
    APPROACH_VIOLATED(
            "An approach is too close",
            "In one unit the two streams come closer than the minimum approach. Check both ends of every exchanger, and on a branch use the branch's own CP."),
    TARGET_MISSED(
            "A stream misses its target",
            "The duties on a stream do not add up to its load. Tick every stream off, with a heater or a cooler for what the exchangers leave."),
    CROSS_PINCH(
            "Heat crosses the pinch",
            "Heat from above the pinch is used below it, which costs as much again in both heating and cooling. Design each side of the pinch on its own."),
    HEATER_BELOW_PINCH(
            "Heating below the pinch",
            "Below the pinch the hot streams have heat to spare, so whatever a heater adds there has to be cooled away again. Heat those streams by exchange instead."),
    COOLER_ABOVE_PINCH(
            "Cooling above the pinch",
            "Above the pinch the cold streams are short of heat, so whatever a cooler removes there has to be bought again. Give that heat to a cold stream instead."),
    CP_RULE(
            "A pinch match breaks the CP rule",
            "At the pinch the approach is already at its minimum, so the temperatures must move apart from there. The stream that flows out of the pinch needs the larger CP."),
    STREAM_COUNT_RULE(
            "Too few partners at the pinch",
            "Every stream that flows into the pinch needs a partner of its own there. After one match a partner has moved away from the pinch, and cannot serve another."),
    SPLIT_NEEDED(
            "A stream must be split",
            "The streams at the pinch cannot be paired as they are. Split one into parallel branches, so that each pinch match has a partner with a suitable CP."),
    EXTRA_UNITS(
            "More units than allowed",
            "The network works, but with more units than it may have. Make each match tick off a stream, or shift load round a loop or along a utility path until a unit is empty."),
    UTILITY_OVER_LIMIT(
            "More utility than allowed",
            "The network works, but buys more heat than it may. Look for the units that pass heat across the pinch, and shift load back from the heaters to the exchangers."),
    COST_OVER_LIMIT(
            "The network costs too much",
            "The network works, but its yearly cost is over the limit. Close approaches need large areas, and each unit has a fixed cost: weigh both against the utilities.");

    private final String title;
    private final String message;

    Mistake(String title, String message) {
        this.title = title;
        this.message = message;
    }

    /** Whether it only repeats a given, so that making it again shows no method to give points for. */
    public boolean isCopying() {
        return this == HEAT_TRANSFER_OMITTED || this == GUESS_AS_ANSWER;
    }

    public String id() {
        return EnumNames.of(this);
    }

    public String title() {
        return title;
    }

    public String message() {
        return message;
    }
}
