/** The logistics family: its rules, compiler and generator. */
@NonNullByDefault
package org.hedgeway.logistics.internal.family;

import org.eclipse.jdt.annotation.NonNullByDefault;
