/** A dense dual simplex for master problems: few columns, dense rows, very many short solves. */
@NonNullByDefault
package org.hedgeway.search.internal.simplex;

import org.eclipse.jdt.annotation.NonNullByDefault;
