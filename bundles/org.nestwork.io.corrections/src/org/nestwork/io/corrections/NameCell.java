package org.nestwork.io.corrections;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nestwork.io.names.Names;

/** Changes one name in a cell that may list several, and keeps the cell's own spacing. */
final class NameCell {
  private NameCell() {}

  /** The cell with another name in place of this one; {@code separators} are tried in turn. */
  static String renamed(String cell, String name, String replacement, String separators) {
    String key = Names.key(name);
    if (Names.key(cell).equals(key)) {
      return replacement;
    }
    for (char separator : separators.toCharArray()) {
      if (cell.indexOf(separator) >= 0) {
        return Stream.of(cell.split(Pattern.quote("" + separator), -1))
            .map(
                item ->
                    Names.key(item).equals(key) ? item.replace(item.strip(), replacement) : item)
            .collect(Collectors.joining("" + separator));
      }
    }
    return cell;
  }

  static String without(String cell, List<String> names) {
    Set<String> keys = names.stream().map(Names::key).collect(Collectors.toSet());
    return Stream.of(cell.split(";", -1))
        .filter(item -> !keys.contains(Names.key(item)))
        .collect(Collectors.joining(";"))
        .strip();
  }

  static String with(String cell, String name) {
    return cell.isEmpty() ? name : cell + (cell.endsWith(";") ? " " : "; ") + name;
  }
}
