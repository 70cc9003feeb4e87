package org.hedgeway.ui;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.osgi.framework.FrameworkUtil;

/** The SVG files in a bundle's folder {@code icons}, drawn in tones that suit both themes. */
public final class Icons {
  private Icons() {}

  /** The icon {@code icons/NAME.svg} of the bundle that holds the class. */
  public static ImageDescriptor descriptor(Class<?> owner, String name) {
    return ImageDescriptor.createFromURL(
        FrameworkUtil.getBundle(owner).getEntry("icons/" + name + ".svg"));
  }

  /** The same as a shared image, which must not be disposed. */
  public static Image image(Class<?> owner, String name) {
    return JFaceResources.getResources().get(descriptor(owner, name));
  }
}
