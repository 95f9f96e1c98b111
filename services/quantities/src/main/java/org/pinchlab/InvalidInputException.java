package org.pinchlab;

/** Input that cannot be used. The message names the field and the cause, in words fit to show a user. */
public final class InvalidInputException extends IllegalArgumentException {
    private final String field;
    private final String reason;

    public InvalidInputException(String field, String reason) {
        super(field.isEmpty() ? reason : field + ": " + reason);
        this.field = field;
        this.reason = reason;
    }

    /** The path of the field at fault, such as {@code streams[2].cp}; empty if the whole input is. */
    public String field() {
        return field;
    }

    public String reason() {
        return reason;
    }

    /** The same fault, as seen from the input that holds this one under {@code parent}. */
    public InvalidInputException under(String parent) {
        return new InvalidInputException(
                field.isEmpty() || parent.isEmpty() ? parent + field : parent + "." + field, reason);
    }
}
