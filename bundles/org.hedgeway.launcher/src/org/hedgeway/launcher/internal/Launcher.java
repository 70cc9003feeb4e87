package org.hedgeway.launcher.internal;

import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Runs the command line in the product named by the system property {@code hedgeway.home}. Unlike
 * the Eclipse launcher it reads no argument, so all of them reach the command.
 *
 * <p>The property {@code hedgeway.cache} names a folder that {@link Preparation} has filled. It is
 * only read, so any number of commands can share it.
 */
public final class Launcher {
  private static final String BUNDLE = "org.hedgeway.cli";
  private static final String MAIN = "org.hedgeway.cli.internal.Main";

  private Launcher() {}

  public static void main(String[] arguments) throws BundleException, ReflectiveOperationException {
    Framework framework = Product.fromProperties().start(true);
    // Equinox drops its record of the wiring if that was made on another platform.
    framework.adapt(FrameworkWiring.class).resolveBundles(null);
    for (Bundle bundle : framework.getBundleContext().getBundles()) {
      if (BUNDLE.equals(bundle.getSymbolicName())) {
        bundle.loadClass(MAIN).getMethod("main", String[].class).invoke(null, (Object) arguments);
      }
    }
    System.err.println("hedgeway: the plugin " + BUNDLE + " is missing. Install Hedgeway again.");
    System.exit(1);
  }
}
