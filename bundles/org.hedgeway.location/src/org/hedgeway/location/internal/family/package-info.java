/** The location family: its rules, compiler, reader and generators. */
@NonNullByDefault
package org.hedgeway.location.internal.family;

import org.eclipse.jdt.annotation.NonNullByDefault;
