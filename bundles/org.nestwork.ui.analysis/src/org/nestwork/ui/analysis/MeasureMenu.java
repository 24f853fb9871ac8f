package org.nestwork.ui.analysis;

import java.util.Comparator;
import java.util.Objects;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.nestwork.analysis.Measure;
import org.nestwork.core.Contribution;
import org.nestwork.ui.NetworkEditor;

/** One menu item for each contributed measure of the group that {@code plugin.xml} names. */
public final class MeasureMenu extends CompoundContributionItem implements IExecutableExtension {
  private String group;

  @Override
  public void setInitializationData(IConfigurationElement element, String property, Object data) {
    group = (String) data;
  }

  @Override
  protected IContributionItem[] getContributionItems() {
    return Measure.POINT.all().stream()
        .filter(
            measure ->
                group.equals(Objects.requireNonNullElse(measure.attribute("group"), "one-mode")))
        .sorted(Comparator.comparing(Contribution::name))
        .map(
            measure -> {
              IAction action =
                  Analyses.action(
                      measure.name() + "…",
                      () ->
                          NetworkEditor.active()
                              .ifPresent(editor -> MeasureDialog.ask(editor, measure)));
              action.setToolTipText(measure.description());
              action.setEnabled(NetworkEditor.active().isPresent());
              return new ActionContributionItem(action);
            })
        .toArray(IContributionItem[]::new);
  }
}
