package org.hedgeway.search.internal;

/** A method for the tree over the general {@link Relaxation}. */
public interface SearchMethod extends TreeMethod<Relaxation> {}
