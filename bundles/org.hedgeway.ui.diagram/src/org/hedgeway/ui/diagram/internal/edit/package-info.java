/** Changes a study as the diagram asks, each gesture as one step of Undo. */
@NonNullByDefault
package org.hedgeway.ui.diagram.internal.edit;

import org.eclipse.jdt.annotation.NonNullByDefault;
