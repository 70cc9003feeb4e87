/**
 * The integer L-shaped method for a recourse that is a formula, and the sparse LP that it runs on.
 */
@NonNullByDefault
package org.hedgeway.search.internal.formula;

import org.eclipse.jdt.annotation.NonNullByDefault;
