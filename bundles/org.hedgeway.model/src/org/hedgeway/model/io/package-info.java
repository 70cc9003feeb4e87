/** What all file formats share: decoding, limits and safe writing. */
@NonNullByDefault
package org.hedgeway.model.io;

import org.eclipse.jdt.annotation.NonNullByDefault;
