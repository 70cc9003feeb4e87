/** The set packing family: its rules, compiler and generator. */
@NonNullByDefault
package org.hedgeway.packing.internal.family;

import org.eclipse.jdt.annotation.NonNullByDefault;
