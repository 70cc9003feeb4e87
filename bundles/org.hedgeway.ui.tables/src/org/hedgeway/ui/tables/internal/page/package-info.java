/** The table pages of the study editor. */
@NonNullByDefault
package org.hedgeway.ui.tables.internal.page;

import org.eclipse.jdt.annotation.NonNullByDefault;
