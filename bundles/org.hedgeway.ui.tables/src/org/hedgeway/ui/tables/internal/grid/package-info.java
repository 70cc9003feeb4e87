/**
 * A spreadsheet control that paints only the cells in view. SWT's table has no cell selection, and
 * takes seconds to make a few hundred columns.
 */
@NonNullByDefault
package org.hedgeway.ui.tables.internal.grid;

import org.eclipse.jdt.annotation.NonNullByDefault;
