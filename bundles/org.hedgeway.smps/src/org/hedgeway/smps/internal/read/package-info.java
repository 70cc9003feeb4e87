/** Reads core, time and stoch files. */
@NonNullByDefault
package org.hedgeway.smps.internal.read;

import org.eclipse.jdt.annotation.NonNullByDefault;
