package org.hedgeway.engine;

/**
 * How a MIP is solved.
 *
 * @param gap the solve ends when |objective - bound| is at most this share of |objective|
 * @param interiorPoint whether to prefer an interior point method for LPs, if the engine has one
 */
public record MipSettings(double gap, int seed, boolean interiorPoint) {}
