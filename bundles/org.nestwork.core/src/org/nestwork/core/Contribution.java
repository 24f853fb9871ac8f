package org.nestwork.core;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;

/**
 * An importer, exporter, measure, layout or check as its {@code plugin.xml} describes it. Its class
 * is loaded only by {@link #create}.
 */
public final class Contribution<T> {
  private final IConfigurationElement element;
  private final Class<T> type;

  Contribution(IConfigurationElement element, Class<T> type) {
    this.element = element;
    this.type = type;
  }

  public String id() {
    return attribute("id");
  }

  public String name() {
    return Objects.requireNonNullElse(attribute("name"), id());
  }

  /** One plain sentence for menus and help, or an empty string. */
  public String description() {
    return Objects.requireNonNullElse(attribute("description"), "");
  }

  /** Any attribute of the contribution's element, or null. */
  public String attribute(String name) {
    return element.getAttribute(name);
  }

  /** The items of a comma-separated attribute, such as {@code extensions}. */
  public List<String> list(String name) {
    return split(attribute(name));
  }

  public List<Option> describedOptions() {
    return Stream.of(element.getChildren("option")).map(Contribution::option).toList();
  }

  /** This contribution's share of {@code settings}, checked and completed with its defaults. */
  public Options options(Map<String, String> settings) {
    return new Options(describedOptions(), settings);
  }

  public T create() {
    try {
      return type.cast(element.createExecutableExtension("class"));
    } catch (CoreException | ClassCastException e) {
      throw new NestworkException(
          "The extension " + id() + " cannot be loaded: " + e.getMessage(), e);
    }
  }

  private static Option option(IConfigurationElement option) {
    String id = option.getAttribute("id");
    String type = Objects.requireNonNullElse(option.getAttribute("type"), "text");
    return new Option(
        id,
        Objects.requireNonNullElse(option.getAttribute("label"), id),
        Objects.requireNonNullElse(option.getAttribute("description"), ""),
        Option.Type.valueOf(type.toUpperCase(Locale.ROOT)),
        option.getAttribute("default"),
        split(option.getAttribute("choices")));
  }

  private static List<String> split(String items) {
    return items == null ? List.of() : List.of(items.strip().split("\\s*,\\s*"));
  }
}
