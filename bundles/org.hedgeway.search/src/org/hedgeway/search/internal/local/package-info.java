/**
 * Local branching (Fischetti and Lodi): Hamming balls, and a descent through them. What solves a
 * neighbourhood is the caller's affair.
 */
@NonNullByDefault
package org.hedgeway.search.internal.local;

import org.eclipse.jdt.annotation.NonNullByDefault;
