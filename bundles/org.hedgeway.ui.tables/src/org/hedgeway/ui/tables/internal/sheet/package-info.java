/** A problem seen as tables that are derived from its metamodel. Nothing here needs a display. */
@NonNullByDefault
package org.hedgeway.ui.tables.internal.sheet;

import org.eclipse.jdt.annotation.NonNullByDefault;
