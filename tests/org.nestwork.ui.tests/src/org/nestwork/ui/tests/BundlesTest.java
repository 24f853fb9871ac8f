package org.nestwork.ui.tests;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtension;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/** Catches what only OSGi sees: the headless tests run on a flat class path. */
class BundlesTest {
  @Test
  void everyBundleResolves() throws BundleException {
    for (Bundle bundle : bundles()) {
      if (bundle.getState() == Bundle.INSTALLED) {
        // This fails, and says what the bundle lacks.
        bundle.start();
      }
      assertNotEquals(Bundle.INSTALLED, bundle.getState(), bundle.getSymbolicName());
    }
  }

  @Test
  void everyContributedClassLoads() throws ClassNotFoundException {
    List<Class<?>> loaded = new ArrayList<>();
    for (Bundle bundle : bundles()) {
      for (IExtension extension :
          Platform.getExtensionRegistry().getExtensions(bundle.getSymbolicName())) {
        load(bundle, extension.getConfigurationElements(), loaded);
      }
    }
    assertFalse(loaded.isEmpty());
  }

  private static void load(Bundle bundle, IConfigurationElement[] elements, List<Class<?>> loaded)
      throws ClassNotFoundException {
    for (IConfigurationElement element : elements) {
      String name = element.getAttribute("class");
      if (name != null && name.startsWith("org.nestwork.")) {
        loaded.add(bundle.loadClass(name.split(":")[0]));
      }
      load(bundle, element.getChildren(), loaded);
    }
  }

  private static List<Bundle> bundles() {
    return Arrays.stream(FrameworkUtil.getBundle(BundlesTest.class).getBundleContext().getBundles())
        .filter(bundle -> bundle.getSymbolicName().startsWith("org.nestwork."))
        .toList();
  }
}
