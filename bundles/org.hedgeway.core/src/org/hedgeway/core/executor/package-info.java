/** Where scenarios are evaluated. */
@NonNullByDefault
package org.hedgeway.core.executor;

import org.eclipse.jdt.annotation.NonNullByDefault;
