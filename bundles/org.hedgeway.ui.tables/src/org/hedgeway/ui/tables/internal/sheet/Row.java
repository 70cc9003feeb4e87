package org.hedgeway.ui.tables.internal.sheet;

import org.eclipse.emf.ecore.EObject;

/** An object, and its position in its table when that is neither sorted nor filtered. */
public record Row(EObject object, int index) {}
