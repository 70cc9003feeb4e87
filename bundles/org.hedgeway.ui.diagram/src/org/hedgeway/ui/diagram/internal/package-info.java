/** The diagram page of the study editor: its widgets, and what the pointer and the keys do. */
@NonNullByDefault
package org.hedgeway.ui.diagram.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
