package org.nestwork.core;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;

/**
 * The contributions to one extension point, in the workbench and on a plain class path alike.
 *
 * @param noun what messages call one contribution, such as "importer"
 */
public record ExtensionPoint<T>(String id, String noun, Class<T> type) {
  /** Every contribution, ordered by id so that no result depends on installation order. */
  public List<Contribution<T>> all() {
    IExtensionRegistry running = RegistryFactory.getRegistry();
    IExtensionRegistry registry = running == null ? ClassPathRegistry.INSTANCE : running;
    return Stream.of(registry.getConfigurationElementsFor(id))
        .map(element -> new Contribution<>(element, type))
        .sorted(Comparator.comparing(Contribution::id))
        .toList();
  }

  public Optional<Contribution<T>> find(String name) {
    return all().stream().filter(each -> each.id().equalsIgnoreCase(name)).findFirst();
  }

  /** The named contribution, or a {@link UsageException} that lists the ones there are. */
  public Contribution<T> get(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new UsageException(
                    "There is no "
                        + noun
                        + " \""
                        + name
                        + "\"; choose one of "
                        + all().stream().map(Contribution::id).collect(Collectors.joining(", "))
                        + "."));
  }
}
