/** An example of a solver plugin: a heuristic that uses nothing but the kernel's exported API. */
@NonNullByDefault
package org.hedgeway.example.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
