/** The page that shows a scenario tree as a tree. */
@NonNullByDefault
package org.hedgeway.ui.tables.internal.tree;

import org.eclipse.jdt.annotation.NonNullByDefault;
