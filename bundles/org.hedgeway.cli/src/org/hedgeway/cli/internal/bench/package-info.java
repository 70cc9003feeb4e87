/** Runs suites of instances, and compares the results with each other and with known optima. */
@NonNullByDefault
package org.hedgeway.cli.internal.bench;

import org.eclipse.jdt.annotation.NonNullByDefault;
