/** Routing as plain arrays: the program, its check, the recourse and the cuts. */
@NonNullByDefault
package org.hedgeway.routing.internal.program;

import org.eclipse.jdt.annotation.NonNullByDefault;
