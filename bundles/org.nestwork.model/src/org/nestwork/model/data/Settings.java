package org.nestwork.model.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.nestwork.model.NestworkFactory;
import org.nestwork.model.Setting;

/** Converts between the model's lists of settings and maps. */
public final class Settings {
  private Settings() {}

  public static Map<String, String> toMap(List<Setting> settings) {
    Map<String, String> map = new TreeMap<>();
    settings.forEach(setting -> map.put(setting.getName(), setting.getValue()));
    return map;
  }

  /** New settings, ordered by name. */
  public static List<Setting> of(Map<String, String> map) {
    List<Setting> settings = new ArrayList<>();
    new TreeMap<>(map)
        .forEach(
            (name, value) -> {
              Setting setting = NestworkFactory.eINSTANCE.createSetting();
              setting.setName(name);
              setting.setValue(value);
              settings.add(setting);
            });
    return settings;
  }
}
