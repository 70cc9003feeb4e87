/**
 * What a family or a plugin may know about a program beyond its matrices. Algorithms use whatever
 * is offered, and fall back on the engine for the rest.
 */
@NonNullByDefault
package org.hedgeway.core.structure;

import org.eclipse.jdt.annotation.NonNullByDefault;
