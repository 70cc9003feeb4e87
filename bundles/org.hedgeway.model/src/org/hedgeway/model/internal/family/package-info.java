/** What Hedgeway's own problem families have in common. */
@NonNullByDefault
package org.hedgeway.model.internal.family;

import org.eclipse.jdt.annotation.NonNullByDefault;
