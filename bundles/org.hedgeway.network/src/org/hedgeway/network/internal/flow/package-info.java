/** The fast recourse oracle for networks in which only the demands vary. */
@NonNullByDefault
package org.hedgeway.network.internal.flow;

import org.eclipse.jdt.annotation.NonNullByDefault;
