package org.hedgeway.core.structure;

/** Structure: a design that serves every scenario that any design serves, such as "build all". */
public record SafeDesign(double[] design) {}
