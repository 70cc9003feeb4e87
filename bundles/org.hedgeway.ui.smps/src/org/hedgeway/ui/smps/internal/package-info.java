/** The pages of a general program: its block structure, and its tables. */
@NonNullByDefault
package org.hedgeway.ui.smps.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
