/** Opening, saving, importing, exporting and recovering studies, all off the UI thread. */
@NonNullByDefault
package org.hedgeway.ui.internal.files;

import org.eclipse.jdt.annotation.NonNullByDefault;
