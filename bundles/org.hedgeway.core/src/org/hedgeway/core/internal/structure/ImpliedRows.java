package org.hedgeway.core.internal.structure;

/**
 * Structure: every first-stage row follows from the scenarios' being feasible. A design that breaks
 * one is priced all the same, so that the scenarios in which it fails can be named.
 */
public record ImpliedRows() {}
