/** The application: its window, layout, themes and the state that it keeps between sessions. */
@NonNullByDefault
package org.hedgeway.ui.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
