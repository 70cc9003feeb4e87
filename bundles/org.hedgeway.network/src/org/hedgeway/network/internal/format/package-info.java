/** The benchmark formats of network design. */
@NonNullByDefault
package org.hedgeway.network.internal.format;

import org.eclipse.jdt.annotation.NonNullByDefault;
