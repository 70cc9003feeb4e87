package org.hedgeway.core.internal.structure;

/**
 * Structure: how little the scenarios differ, in a problem whose mean scenario falls short of the
 * expected cost by a small part of that. It is a hint for speed; no bound rests on it.
 *
 * @param share the mean absolute deviation of what drives the cost, as a share of its mean
 */
public record Spread(double share) {}
