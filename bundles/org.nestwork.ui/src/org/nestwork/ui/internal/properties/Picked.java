package org.nestwork.ui.internal.properties;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.viewers.IFilter;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.graphics.Image;
import org.nestwork.model.Element;
import org.nestwork.model.Link;
import org.nestwork.model.Network;
import org.nestwork.model.Node;
import org.nestwork.scene.Captions;
import org.nestwork.scene.Scene;
import org.nestwork.ui.NetworkEditor;
import org.nestwork.ui.widgets.Looks;

/** What the Properties view shows: these elements or, if there are none, the network itself. */
public record Picked(NetworkEditor editor, List<Element> elements) {
  Network network() {
    return editor.document().network();
  }

  /** A short name for a node or link. */
  static String nameOf(Element element) {
    return element instanceof Link link
        ? nameOf(link.getSource()) + (link.isDirected() ? " → " : " — ") + nameOf(link.getTarget())
        : Captions.shortened(Objects.toString(((Node) element).getLabel(), ""));
  }

  /** Admits a section when exactly one node is selected. */
  public static final class OneNode implements IFilter {
    @Override
    public boolean select(Object input) {
      return input instanceof Picked picked
          && picked.elements.size() == 1
          && picked.elements.get(0) instanceof Node;
    }
  }

  /** Admits a section when anything is selected. */
  public static final class Some implements IFilter {
    @Override
    public boolean select(Object input) {
      return input instanceof Picked picked && !picked.elements.isEmpty();
    }
  }

  /** Admits a section when nothing is selected. */
  public static final class None implements IFilter {
    @Override
    public boolean select(Object input) {
      return input instanceof Picked picked && picked.elements.isEmpty();
    }
  }

  /** The heading of the Properties view. */
  public static final class Heading extends LabelProvider {
    @Override
    public String getText(Object selection) {
      List<Element> elements = of(selection).map(Picked::elements).orElse(List.of());
      String text =
          switch (elements.size()) {
            case 0 -> "Nothing selected";
            case 1 -> nameOf(elements.get(0));
            default -> String.format(Locale.ROOT, "%,d selected", elements.size());
          };
      return LegacyActionTools.escapeMnemonics(text);
    }

    @Override
    public Image getImage(Object selection) {
      return of(selection)
          .filter(new OneNode()::select)
          .map(
              picked -> {
                Scene scene = picked.editor.scene();
                int node = scene.snapshot().indexOf(((Node) picked.elements.get(0)).getId());
                return node < 0 ? null : Looks.dot(scene, node);
              })
          .orElse(null);
    }

    private static Optional<Picked> of(Object selection) {
      return selection instanceof IStructuredSelection items
              && items.getFirstElement() instanceof Picked picked
          ? Optional.of(picked)
          : Optional.empty();
    }
  }
}
