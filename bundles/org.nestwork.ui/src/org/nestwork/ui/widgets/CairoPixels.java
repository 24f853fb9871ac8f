package org.nestwork.ui.widgets;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;

/**
 * Hands pixels straight to Cairo on GTK. By way of an SWT image each frame is converted and copied
 * three times, which takes longer than drawing it. SWT has these calls only there, hence
 * reflection.
 */
final class CairoPixels {
  private static final int FORMAT_RGB24 = 1;

  /** Empty on other platforms, and with an SWT whose insides differ. */
  private static final Map<String, Method> CALLS = findCalls();

  private final long surface;
  private final int size;

  /** Pixels of this size, {@code density} of them to a point. Only where {@link #isAvailable}. */
  CairoPixels(int width, int height, double density) {
    size = width * height;
    surface = (Long) call("cairo_image_surface_create", FORMAT_RGB24, width, height);
    call("cairo_surface_set_device_scale", surface, density, density);
  }

  static boolean isAvailable() {
    return !CALLS.isEmpty();
  }

  void draw(GC gc, int[] pixels) {
    call("cairo_surface_flush", surface);
    long address = (Long) call("cairo_image_surface_get_data", surface);
    if (address == 0) {
      SWT.error(SWT.ERROR_NO_HANDLES);
    }
    call("memmove", address, pixels, (long) Integer.BYTES * Math.min(size, pixels.length));
    call("cairo_surface_mark_dirty", surface);
    long context = contextOf(gc);
    call("cairo_save", context);
    call("cairo_set_source_surface", context, surface, 0.0, 0.0);
    call("cairo_paint", context);
    call("cairo_restore", context);
  }

  void dispose() {
    call("cairo_surface_destroy", surface);
  }

  private static long contextOf(GC gc) {
    try {
      return GC.class.getField("handle").getLong(gc);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Object call(String name, Object... arguments) {
    try {
      return CALLS.get(name).invoke(null, arguments);
    } catch (IllegalAccessException | InvocationTargetException e) {
      throw new IllegalStateException(name, e);
    }
  }

  private static Map<String, Method> findCalls() {
    Map<String, List<Class<?>>> wanted =
        new HashMap<>(
            Map.of(
                "cairo_image_surface_create", List.of(int.class, int.class, int.class),
                "cairo_surface_set_device_scale", List.of(long.class, double.class, double.class),
                "cairo_set_source_surface",
                    List.of(long.class, long.class, double.class, double.class)));
    Stream.of(
            "surface_flush",
            "image_surface_get_data",
            "surface_mark_dirty",
            "save",
            "paint",
            "restore",
            "surface_destroy")
        .forEach(name -> wanted.put("cairo_" + name, List.of(long.class)));
    try {
      ClassLoader swt = GC.class.getClassLoader();
      Class<?> cairo = Class.forName("org.eclipse.swt.internal.cairo.Cairo", true, swt);
      Map<String, Method> calls = new HashMap<>();
      for (Map.Entry<String, List<Class<?>>> call : wanted.entrySet()) {
        calls.put(
            call.getKey(),
            cairo.getMethod(call.getKey(), call.getValue().toArray(Class<?>[]::new)));
      }
      calls.put(
          "memmove",
          Class.forName("org.eclipse.swt.internal.C", true, swt)
              .getMethod("memmove", long.class, int[].class, long.class));
      return GC.class.getField("handle").getType() == long.class ? calls : Map.of();
    } catch (ReflectiveOperationException e) {
      return Map.of();
    }
  }
}
