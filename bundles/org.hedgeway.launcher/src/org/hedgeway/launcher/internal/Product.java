package org.hedgeway.launcher.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.osgi.launch.Equinox;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;

/**
 * An installed product.
 *
 * @param home holds the folder {@code plugins}
 * @param cache holds the framework's record of its resolved bundles and of their extensions
 * @param workbench whether to use the record of every bundle, or that of the command line's alone
 */
record Product(Path home, Path cache, boolean workbench) {
  static Product fromProperties() {
    return new Product(
        Path.of(System.getProperty("hedgeway.home")),
        Path.of(System.getProperty("hedgeway.cache")),
        Boolean.getBoolean("hedgeway.workbench"));
  }

  /** The folder of the record that is in use. */
  Path storage() {
    return workbench ? cache.resolve("workbench") : cache;
  }

  /** Starts the framework with the bundles that the cache records. */
  Framework start(boolean readOnly) throws BundleException {
    Map<String, String> configuration = new HashMap<>();
    configuration.put("osgi.install.area", "file:" + home + "/");
    configuration.put(Constants.FRAMEWORK_STORAGE, storage().toString());
    configuration.put("osgi.configuration.area.readOnly", Boolean.toString(readOnly));
    configuration.put("osgi.instance.area", "@none");
    configuration.put("osgi.user.area", "@none");
    configuration.put("osgi.locking", "none");
    configuration.put("eclipse.log.enabled", "false");
    // If either differed from the cache's, Equinox would resolve every bundle again.
    configuration.put("osgi.nl", "en");
    configuration.put(Constants.FRAMEWORK_LANGUAGE, "en");
    if (workbench && readOnly) {
      configuration.put("eclipse.product", "org.hedgeway.ui.product");
      // The application chooses a workspace of its own, which also holds the log.
      configuration.put("osgi.instance.area", "@noDefault");
      configuration.put("eclipse.log.enabled", "true");
    }
    Framework framework = new Equinox(configuration);
    framework.start();
    return framework;
  }
}
