/** The stochastic program: what every problem family compiles to and every solver reads. */
@NonNullByDefault
package org.hedgeway.core.program;

import org.eclipse.jdt.annotation.NonNullByDefault;
