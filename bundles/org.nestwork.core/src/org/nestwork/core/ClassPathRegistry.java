package org.nestwork.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Collections;
import org.eclipse.core.runtime.ContributorFactorySimple;
import org.eclipse.core.runtime.IContributor;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.core.runtime.spi.RegistryStrategy;

/**
 * The extension registry outside OSGi, filled from each {@code plugin.xml} on the class path. It
 * lets the command line start without a framework. Extension points must have qualified ids.
 */
final class ClassPathRegistry {
  static final IExtensionRegistry INSTANCE = load();

  private ClassPathRegistry() {}

  private static IExtensionRegistry load() {
    IExtensionRegistry registry =
        RegistryFactory.createRegistry(new RegistryStrategy(null, null), null, null);
    try {
      for (URL file :
          Collections.list(ClassPathRegistry.class.getClassLoader().getResources("plugin.xml"))) {
        String text;
        try (InputStream in = file.openStream()) {
          text = new String(in.readAllBytes(), UTF_8);
        }
        if (text.contains("org.nestwork.")) {
          IContributor contributor = ContributorFactorySimple.createContributor(file.toString());
          InputStream content = new ByteArrayInputStream(text.getBytes(UTF_8));
          registry.addContribution(content, contributor, false, file.toString(), null, null);
        }
      }
    } catch (IOException e) {
      throw NestworkException.cannot("read", "the installed extensions", e);
    }
    return registry;
  }
}
