/** What the published Benders methods need to know about a network. */
@NonNullByDefault
package org.hedgeway.network.internal.benders;

import org.eclipse.jdt.annotation.NonNullByDefault;
