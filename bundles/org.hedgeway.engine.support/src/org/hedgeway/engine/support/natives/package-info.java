/** Finds, loads and calls the C libraries of the native engines. */
@NonNullByDefault
package org.hedgeway.engine.support.natives;

import org.eclipse.jdt.annotation.NonNullByDefault;
