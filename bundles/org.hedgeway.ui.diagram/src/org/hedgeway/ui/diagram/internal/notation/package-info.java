/** What each family's problems look like in the diagram: their parts, marks, labels and words. */
@NonNullByDefault
package org.hedgeway.ui.diagram.internal.notation;

import org.eclipse.jdt.annotation.NonNullByDefault;
