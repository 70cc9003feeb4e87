/** The Outline, Properties and Problems views, which follow the study in front. */
@NonNullByDefault
package org.hedgeway.ui.tables.internal.views;

import org.eclipse.jdt.annotation.NonNullByDefault;
