/** Results and progress as text and as JSON. */
@NonNullByDefault
package org.hedgeway.cli.internal.output;

import org.eclipse.jdt.annotation.NonNullByDefault;
