/** Writes the program of any family as SMPS or MPS. */
@NonNullByDefault
package org.hedgeway.smps.internal.write;

import org.eclipse.jdt.annotation.NonNullByDefault;
