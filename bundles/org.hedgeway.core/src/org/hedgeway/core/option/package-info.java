/** Options, declared once for the command line, help, forms and the reference. */
@NonNullByDefault
package org.hedgeway.core.option;

import org.eclipse.jdt.annotation.NonNullByDefault;
