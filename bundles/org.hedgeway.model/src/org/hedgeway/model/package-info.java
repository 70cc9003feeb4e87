/** The way from a file to a stochastic program: problem families, file formats and their facade. */
@NonNullByDefault
package org.hedgeway.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
