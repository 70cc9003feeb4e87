/** Scenario aggregation: solving a smaller problem of mean scenarios. */
@NonNullByDefault
package org.hedgeway.aggregation.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
