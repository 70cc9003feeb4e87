/** The solver that hands the whole extensive form to a MIP engine. */
@NonNullByDefault
package org.hedgeway.extensive.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
