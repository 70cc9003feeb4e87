package org.hedgeway.multiplant.internal.cuts;

/** The clients from one up to another, in one scenario. The true model takes them all at once. */
public record Part(int scenario, int from, int to) {}
