/** Forms that are made from declared options. */
@NonNullByDefault
package org.hedgeway.ui.internal.forms;

import org.eclipse.jdt.annotation.NonNullByDefault;
