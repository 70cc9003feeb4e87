/** The charts of a solve and of its result. */
@NonNullByDefault
package org.hedgeway.ui.solve.internal.chart;

import org.eclipse.jdt.annotation.NonNullByDefault;
