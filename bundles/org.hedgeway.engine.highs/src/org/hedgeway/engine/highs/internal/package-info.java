/** The engine on HiGHS. */
@NonNullByDefault
package org.hedgeway.engine.highs.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
