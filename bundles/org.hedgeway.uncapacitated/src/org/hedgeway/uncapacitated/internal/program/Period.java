package org.hedgeway.uncapacitated.internal.program;

/**
 * The numbers of one node of the scenario tree. The arrays are shared and must not be changed.
 *
 * @param share the node's probability given its parent
 * @param lateCost by site; infinite where it cannot be opened
 * @param unitCost by link
 * @param demand by client
 */
public record Period(double share, double[] lateCost, double[] unitCost, double[] demand) {}
