/** The form for the settings of a solve, and the command line that matches them. */
@NonNullByDefault
package org.hedgeway.ui.solve.internal.settings;

import org.eclipse.jdt.annotation.NonNullByDefault;
