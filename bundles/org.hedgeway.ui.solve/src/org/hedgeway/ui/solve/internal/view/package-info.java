/** The Results and Runs views. */
@NonNullByDefault
package org.hedgeway.ui.solve.internal.view;

import org.eclipse.jdt.annotation.NonNullByDefault;
