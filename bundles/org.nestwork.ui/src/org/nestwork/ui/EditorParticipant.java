package org.nestwork.ui;

import java.nio.file.Path;
import org.nestwork.core.ExtensionPoint;

/** Accompanies one editor; each editor gets its own instance. All calls are on the UI thread. */
public interface EditorParticipant {
  ExtensionPoint<EditorParticipant> POINT =
      new ExtensionPoint<>("org.nestwork.ui.participants", "participant", EditorParticipant.class);

  default void opened(NetworkEditor editor) {}

  /** Returning false calls the save off. */
  default boolean maySave(NetworkEditor editor, Path file) {
    return true;
  }

  default void saved(NetworkEditor editor) {}

  default void closed(NetworkEditor editor) {}
}
