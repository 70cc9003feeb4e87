package org.hedgeway.core.internal.structure;

/** Structure: what must be known to read any result of this program. Every run notes it. */
public record Caveat(String sentence) {}
