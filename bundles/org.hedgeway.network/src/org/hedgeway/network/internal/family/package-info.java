/** The network family: from the edited model to valid plain arrays. */
@NonNullByDefault
package org.hedgeway.network.internal.family;

import org.eclipse.jdt.annotation.NonNullByDefault;
