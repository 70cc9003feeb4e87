/** What an algorithm implements, and what it is given. */
@NonNullByDefault
package org.hedgeway.core.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;
