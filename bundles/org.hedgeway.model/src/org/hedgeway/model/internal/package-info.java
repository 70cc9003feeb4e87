/** The .hedgeway file. */
@NonNullByDefault
package org.hedgeway.model.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
