/** The pure Java engine, on ojAlgo. */
@NonNullByDefault
package org.hedgeway.engine.ojalgo.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
