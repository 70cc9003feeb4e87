/** What a diagram shows and where: plain geometry, with no widgets. */
@NonNullByDefault
package org.hedgeway.ui.diagram.internal.scene;

import org.eclipse.jdt.annotation.NonNullByDefault;
