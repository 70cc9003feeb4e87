/** The interdiction family: its rules, compiler, reader and generator. */
@NonNullByDefault
package org.hedgeway.interdiction.internal.family;

import org.eclipse.jdt.annotation.NonNullByDefault;
