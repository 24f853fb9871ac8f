package org.nestwork.ui.internal.editor;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchSite;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.commands.IElementUpdater;
import org.eclipse.ui.menus.UIElement;
import org.nestwork.scene.Captions;
import org.nestwork.ui.NetworkEditor;

/** Runs the {@link EditorCommand} that follows the colon in its {@code plugin.xml} entry. */
public final class EditorHandler extends AbstractHandler
    implements IExecutableExtension, IElementUpdater {
  private static final Set<EditorHandler> ALL = Collections.newSetFromMap(new WeakHashMap<>());

  private EditorCommand command;

  /** Brings menus and tool bars up to date after the editor's state has changed. */
  static void refresh(IWorkbenchSite site) {
    List.copyOf(ALL).forEach(handler -> handler.setEnabled(null));
    ICommandService commands = site.getWorkbenchWindow().getService(ICommandService.class);
    if (commands != null) {
      commands.refreshElements(IWorkbenchCommandConstants.EDIT_UNDO, null);
      commands.refreshElements(IWorkbenchCommandConstants.EDIT_REDO, null);
    }
  }

  @Override
  public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
    command = EditorCommand.of((String) data);
    ALL.add(this);
  }

  @Override
  public void setEnabled(Object context) {
    setBaseEnabled(editor().filter(command::isEnabled).isPresent());
  }

  @Override
  public Object execute(ExecutionEvent event) {
    if (command == EditorCommand.SELECT_ALL
        && Display.getCurrent().getFocusControl() instanceof Text text) {
      text.selectAll();
    } else {
      editor().ifPresent(command::run);
    }
    return null;
  }

  @Override
  @SuppressWarnings("rawtypes") // The platform's interface declares a raw Map.
  public void updateElement(UIElement element, Map parameters) {
    if (command == EditorCommand.UNDO || command == EditorCommand.REDO) {
      boolean undo = command == EditorCommand.UNDO;
      String step =
          editor()
              .map(editor -> editor.document().commands())
              .map(stack -> undo ? stack.getUndoCommand() : stack.getRedoCommand())
              .map(
                  next ->
                      " " + LegacyActionTools.escapeMnemonics(Captions.shortened(next.getLabel())))
              .orElse("");
      element.setText((undo ? "&Undo" : "&Redo") + step);
    }
  }

  private static Optional<GraphEditor> editor() {
    return NetworkEditor.active().map(GraphEditor.class::cast).filter(GraphEditor::isOpen);
  }
}
