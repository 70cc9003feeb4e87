/** What editor pages and views of the workbench build on. All of it is for the UI thread. */
@NonNullByDefault
package org.hedgeway.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
