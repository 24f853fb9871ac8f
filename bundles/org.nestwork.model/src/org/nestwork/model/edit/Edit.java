package org.nestwork.model.edit;

import java.util.function.Consumer;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.Command;

/**
 * One undoable step, written as plain code against a {@link Journal}. If the code throws, what it
 * had changed is taken back.
 */
public final class Edit extends AbstractCommand {
  /** How much an edit touches, so that no more is worked out again than needs to be. */
  public enum Scope {
    /** Only positions and pins. */
    PLACES,
    /** Only views: filters, styles and positions. */
    VIEW,
    /** Anything. */
    CONTENT
  }

  private final Scope scope;
  private final Journal journal = new Journal();
  private Consumer<Journal> changes;

  /** An edit of any part of the network; the label follows "Undo" in the menu. */
  public Edit(String label, Consumer<Journal> changes) {
    this(label, Scope.CONTENT, changes);
  }

  public Edit(String label, Scope scope, Consumer<Journal> changes) {
    super(label);
    this.scope = scope;
    this.changes = changes;
  }

  public static Scope scopeOf(Command command) {
    return command instanceof Edit edit ? edit.scope : Scope.CONTENT;
  }

  @Override
  protected boolean prepare() {
    return true;
  }

  @Override
  public void execute() {
    try {
      changes.accept(journal);
    } catch (RuntimeException e) {
      journal.undo();
      throw e;
    } finally {
      // Lets go of what the code captured, such as a whole draft.
      changes = null;
    }
  }

  @Override
  public void undo() {
    journal.undo();
  }

  @Override
  public void redo() {
    journal.redo();
  }
}
