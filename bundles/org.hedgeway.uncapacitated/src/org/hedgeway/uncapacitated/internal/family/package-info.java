/** The family of uncapacitated location: its rules, compiler and generator. */
@NonNullByDefault
package org.hedgeway.uncapacitated.internal.family;

import org.eclipse.jdt.annotation.NonNullByDefault;
