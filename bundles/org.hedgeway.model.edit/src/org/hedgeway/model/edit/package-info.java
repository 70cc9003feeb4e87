/** Undoable commands on a study, shared by the pages of the editor. */
@NonNullByDefault
package org.hedgeway.model.edit;

import org.eclipse.jdt.annotation.NonNullByDefault;
