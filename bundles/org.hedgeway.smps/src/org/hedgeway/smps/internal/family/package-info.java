/** General programs: their rules, their samples and their formulation. */
@NonNullByDefault
package org.hedgeway.smps.internal.family;

import org.eclipse.jdt.annotation.NonNullByDefault;
