/** The study editor, and the state of an open study. */
@NonNullByDefault
package org.hedgeway.ui.internal.editor;

import org.eclipse.jdt.annotation.NonNullByDefault;
