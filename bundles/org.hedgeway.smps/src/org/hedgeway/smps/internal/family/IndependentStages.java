package org.hedgeway.smps.internal.family;

/** Structure: all nodes of a stage have children with the same blocks and the same odds. */
public record IndependentStages() {}
