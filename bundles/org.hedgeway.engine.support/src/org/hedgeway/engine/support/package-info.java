/** Turns a library's raw LP and MIP calls into an engine whose answers are verified. */
@NonNullByDefault
package org.hedgeway.engine.support;

import org.eclipse.jdt.annotation.NonNullByDefault;
