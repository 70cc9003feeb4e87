/** Random networks with correlated demands. */
@NonNullByDefault
package org.hedgeway.network.internal.generate;

import org.eclipse.jdt.annotation.NonNullByDefault;
