/** Starts Equinox for the command line. These classes are on the class path, outside OSGi. */
@NonNullByDefault
package org.hedgeway.launcher.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
