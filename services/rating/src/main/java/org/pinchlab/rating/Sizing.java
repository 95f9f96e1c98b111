package org.pinchlab.rating;

/** The exchanger that a service needs: the LMTD in K, UA in kW/K and the area in m². */
public record Sizing(double lmtd, double fFactor, double ua, double area) {}
