/** The process that we run in: its streams, signals, memory and end. */
@NonNullByDefault
package org.hedgeway.cli.internal.host;

import org.eclipse.jdt.annotation.NonNullByDefault;
