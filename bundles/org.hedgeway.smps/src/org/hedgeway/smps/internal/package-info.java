/** The formats SMPS and MPS. */
@NonNullByDefault
package org.hedgeway.smps.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
