/** The one branch-and-cut tree, which every method that branches on an LP relaxation runs on. */
@NonNullByDefault
package org.hedgeway.search.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
