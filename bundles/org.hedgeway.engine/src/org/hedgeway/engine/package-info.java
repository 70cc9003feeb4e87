/** The interfaces behind which linear and mixed-integer programming libraries are used. */
@NonNullByDefault
package org.hedgeway.engine;

import org.eclipse.jdt.annotation.NonNullByDefault;
