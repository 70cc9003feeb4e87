/** A logistics network as plain data, its program and its valid inequalities. */
@NonNullByDefault
package org.hedgeway.logistics.internal.program;

import org.eclipse.jdt.annotation.NonNullByDefault;
