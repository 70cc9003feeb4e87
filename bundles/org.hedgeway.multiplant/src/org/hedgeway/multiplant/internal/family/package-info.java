/** The family of multi-plant location: its rules, compiler and generator. */
@NonNullByDefault
package org.hedgeway.multiplant.internal.family;

import org.eclipse.jdt.annotation.NonNullByDefault;
