package org.hedgeway.launcher.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/** Does once, for a set of plugins, the work that would otherwise slow every start. */
public final class Preparation {
  private static final String REGISTRY = "org.eclipse.equinox.registry";

  /** Of the Eclipse runtime, a command needs only these to be active. */
  private static final Set<String> RUNTIME = Set.of("org.eclipse.equinox.common", REGISTRY);

  /** What the workbench needs running, though it loads no class of theirs. */
  private static final Set<String> SERVICES =
      Set.of(
          "org.apache.aries.spifly.dynamic.bundle",
          "org.apache.felix.scr",
          "org.eclipse.core.runtime",
          "org.eclipse.equinox.app",
          "org.eclipse.equinox.event");

  private Preparation() {}

  public static void main(String[] arguments)
      throws IOException, BundleException, InterruptedException {
    Product product = Product.fromProperties();
    // Equinox would look for a missing one by its URL, which fails if the path has a percent sign.
    Files.createFile(Files.createDirectories(product.storage()).resolve("config.ini"));
    Framework framework = product.start(false);
    List<Bundle> bundles = install(framework, product.home().resolve("plugins"));
    framework.adapt(FrameworkWiring.class).resolveBundles(null);
    Set<Bundle> kept = product.workbench() ? Set.copyOf(bundles) : Headless.of(bundles);
    for (Bundle bundle : bundles) {
      if (!kept.contains(bundle) && bundle.getState() != Bundle.INSTALLED) {
        bundle.uninstall();
      }
    }
    for (Bundle bundle : bundles) {
      if (bundle.getState() != Bundle.UNINSTALLED) {
        activate(bundle, product.workbench());
      }
    }
    // Stopping is what writes the framework's and the registry's records.
    framework.stop();
    framework.waitForStop(0);
    System.exit(0);
  }

  private static List<Bundle> install(Framework framework, Path plugins) throws IOException {
    List<Bundle> bundles = new ArrayList<>();
    try (Stream<Path> files = Files.list(plugins)) {
      for (Path file : files.sorted().toList()) {
        if (file.getFileName().toString().startsWith("org.eclipse.osgi_")) {
          continue;
        }
        try {
          bundles.add(framework.getBundleContext().installBundle("reference:file:" + file));
        } catch (BundleException e) {
          warn(file.getFileName().toString(), e);
        }
      }
    }
    return bundles;
  }

  /** Lets a bundle become active when it is first used, and reports one that does not resolve. */
  private static void activate(Bundle bundle, boolean workbench) {
    String name = String.valueOf(bundle.getSymbolicName());
    boolean lazy = bundle.getHeaders("").get(Constants.BUNDLE_ACTIVATIONPOLICY) != null;
    boolean fragment = bundle.getHeaders("").get(Constants.FRAGMENT_HOST) != null;
    if (fragment
        || !workbench
            && name.matches("org\\.(eclipse|apache\\.felix)\\..*")
            && !RUNTIME.contains(name)) {
      return;
    }
    try {
      boolean eager = name.equals(REGISTRY) || workbench && SERVICES.contains(name);
      if (eager || lazy || bundle.getState() == Bundle.INSTALLED) {
        bundle.start(eager ? 0 : Bundle.START_ACTIVATION_POLICY);
      }
    } catch (BundleException e) {
      warn(name, e);
    }
  }

  private static void warn(String plugin, BundleException e) {
    System.err.println("Warning: the plugin " + plugin + " is left out. " + e.getMessage());
  }
}
