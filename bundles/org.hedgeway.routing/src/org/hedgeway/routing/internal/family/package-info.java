/** The routing family: its rules, compiler, reader and generator. */
@NonNullByDefault
package org.hedgeway.routing.internal.family;

import org.eclipse.jdt.annotation.NonNullByDefault;
