package org.pinchlab.internal.classroom.account;

import org.pinchlab.internal.quantities.NumberFormat;

/** Someone who is signed in. {@code numberFormat} is their own setting, and unknown if they have made none. */
public record User(String id, String email, String name, NumberFormat numberFormat, Rank rank) {}
