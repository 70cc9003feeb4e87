/** The accelerated Benders method of Rahmaniani (2018). */
@NonNullByDefault
package org.hedgeway.benders.internal.accelerated;

import org.eclipse.jdt.annotation.NonNullByDefault;
