package org.pinchlab.internal.quantities;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.pinchlab.InvalidInputException;

/** The names that enum constants go by in files and requests: {@code SHELL_AND_TUBE} is {@code shell-and-tube}. */
public final class EnumNames {
    private EnumNames() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static <E extends Enum<E>> List<String> all(Class<E> type) {
        return Arrays.stream(type.getEnumConstants()).map(EnumNames::of).toList();
    }

    public static <E extends Enum<E>> E parse(Class<E> type, String name) {
        int index = all(type).indexOf(name);
        if (index < 0) {
            throw new InvalidInputException(
                    "", Words.quote(name) + " is not one of the choices. " + Words.suggest(name, all(type)));
        }
        return type.getEnumConstants()[index];
    }
}
