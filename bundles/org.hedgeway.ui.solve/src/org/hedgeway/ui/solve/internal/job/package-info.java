/** A solve in the background, from the snapshot to the run that is put into the study. */
@NonNullByDefault
package org.hedgeway.ui.solve.internal.job;

import org.eclipse.jdt.annotation.NonNullByDefault;
