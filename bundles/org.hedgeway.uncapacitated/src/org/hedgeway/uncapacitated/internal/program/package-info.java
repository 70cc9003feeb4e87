/** Uncapacitated location as plain data, and its formulations. */
@NonNullByDefault
package org.hedgeway.uncapacitated.internal.program;

import org.eclipse.jdt.annotation.NonNullByDefault;
