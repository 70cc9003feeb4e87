/** What the table pages and the views share about an open study. */
@NonNullByDefault
package org.hedgeway.ui.tables.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
