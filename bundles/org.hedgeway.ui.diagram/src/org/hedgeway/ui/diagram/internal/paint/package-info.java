/** Paints drawings, the same way on the screen, in PNG and in SVG. */
@NonNullByDefault
package org.hedgeway.ui.diagram.internal.paint;

import org.eclipse.jdt.annotation.NonNullByDefault;
