/** The dialogs that say what is uncertain and draw scenarios. */
@NonNullByDefault
package org.hedgeway.ui.tables.internal.wizard;

import org.eclipse.jdt.annotation.NonNullByDefault;
