/** The steps that the published methods share. */
@NonNullByDefault
package org.hedgeway.benders.internal.steps;

import org.eclipse.jdt.annotation.NonNullByDefault;
