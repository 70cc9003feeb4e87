/** The commands, and the mapping of their faults to exit codes. */
@NonNullByDefault
package org.hedgeway.cli.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
