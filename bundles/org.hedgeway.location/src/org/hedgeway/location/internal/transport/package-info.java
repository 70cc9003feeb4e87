/** The fast recourse of facility location: a transportation problem, its cuts and its witness. */
@NonNullByDefault
package org.hedgeway.location.internal.transport;

import org.eclipse.jdt.annotation.NonNullByDefault;
