/** The pages of the families that keep their metamodel in their own bundle. */
@NonNullByDefault
package org.hedgeway.ui.families.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
