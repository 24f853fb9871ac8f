package org.nestwork.model.edit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.InternalEList;
import org.nestwork.model.Column;
import org.nestwork.model.Element;
import org.nestwork.model.NestworkFactory;
import org.nestwork.model.NestworkPackage;
import org.nestwork.model.Network;
import org.nestwork.model.Owner;
import org.nestwork.model.Placement;
import org.nestwork.model.ValueType;
import org.nestwork.model.data.ElementFields;

/**
 * Changes the model and remembers how to take each change back. EMF's own change recorder is not
 * used because it puts an adapter on every object and compares long lists in quadratic time.
 */
public final class Journal {
  /** Up to this many items leave a list one by one, which is quicker than refilling a long list. */
  private static final int FEW = 2_000;

  /** Each step swaps two states, so running it again takes it back. */
  private final List<Runnable> steps = new ArrayList<>();

  private boolean cancellable;

  Journal() {}

  void setCancellable(boolean cancellable) {
    this.cancellable = cancellable;
  }

  /** Sets any feature, a whole list included; null unsets it. */
  public void set(EObject owner, EStructuralFeature feature, Object value) {
    run(new Swap(owner, feature, value instanceof List<?> items ? new ArrayList<>(items) : value));
  }

  /** Sets a node's or link's field by name; null clears it. An attribute needs its column too. */
  public void setField(Element element, String name, Object value) {
    EAttribute builtIn = ElementFields.builtIn(element).get(name);
    EStructuralFeature feature =
        builtIn == null ? NestworkPackage.Literals.ELEMENT__ATTRIBUTES : builtIn;
    stopIfCancelled();
    steps.add(new Swap(element, feature, current(element, feature)));
    ElementFields.set(element, name, value);
  }

  /** Appends new items to one of the model's lists. */
  public <T> void addAll(EList<T> list, Collection<? extends T> items) {
    run(new Append<>((InternalEList<T>) list, List.copyOf(items)));
  }

  public <T> void add(EList<T> list, T item) {
    addAll(list, List.of(item));
  }

  /** Removes items from one of the model's lists, in linear time. */
  public <T> void removeIf(EList<T> list, Predicate<? super T> unwanted) {
    BitSet gone = new BitSet();
    for (int i = 0; i < list.size(); i++) {
      if (unwanted.test(list.get(i))) {
        gone.set(i);
      }
    }
    if (gone.cardinality() <= FEW) {
      for (int i = gone.length() - 1; i >= 0; i = gone.previousSetBit(i - 1)) {
        run(new Removal<>((InternalEList<T>) list, i));
      }
    } else {
      EStructuralFeature.Setting setting = (EStructuralFeature.Setting) list;
      set(
          setting.getEObject(),
          setting.getEStructuralFeature(),
          IntStream.range(0, list.size()).filter(i -> !gone.get(i)).mapToObj(list::get).toList());
    }
  }

  /** The column of that name, added with the given type if there is none. */
  public Column column(Network network, Owner owner, String name, ValueType type) {
    Column column = ElementFields.column(network, owner, name);
    if (column == null) {
      column = NestworkFactory.eINSTANCE.createColumn();
      column.setName(name);
      column.setOwner(owner);
      column.setType(type);
      add(network.getColumns(), column);
    }
    return column;
  }

  /**
   * Moves placements in one step, which is far quicker than setting each of their fields. Returns
   * how many.
   *
   * @param target gets a node's id and how many have moved so far; null leaves it where it is
   */
  int move(List<Placement> placements, BiFunction<String, Integer, Spot> target) {
    List<Placement> moved = new ArrayList<>();
    List<Spot> others = new ArrayList<>();
    for (Placement placement : placements) {
      Spot spot = target.apply(placement.getNode(), moved.size());
      if (spot != null) {
        moved.add(placement);
        others.add(spot.rounded());
      }
    }
    run(
        () -> {
          for (int i = 0; i < moved.size(); i++) {
            Placement placement = moved.get(i);
            Spot spot = others.set(i, Spot.of(placement));
            placement.setX(spot.x());
            placement.setY(spot.y());
            placement.setPinned(spot.pinned());
          }
        });
    return moved.size();
  }

  void undo() {
    for (int i = steps.size() - 1; i >= 0; i--) {
      steps.get(i).run();
    }
  }

  void redo() {
    steps.forEach(Runnable::run);
  }

  private void run(Runnable step) {
    stopIfCancelled();
    step.run();
    steps.add(step);
  }

  private void stopIfCancelled() {
    if (cancellable && Thread.currentThread().isInterrupted()) {
      throw new OperationCanceledException();
    }
  }

  private static Object current(EObject owner, EStructuralFeature feature) {
    if (!owner.eIsSet(feature)) {
      return null;
    }
    return feature.isMany() ? new ArrayList<>((List<?>) owner.eGet(feature)) : owner.eGet(feature);
  }

  private static final class Swap implements Runnable {
    private final EObject owner;
    private final EStructuralFeature feature;
    private Object other;

    Swap(EObject owner, EStructuralFeature feature, Object other) {
      this.owner = owner;
      this.feature = feature;
      this.other = other;
    }

    @Override
    public void run() {
      Object before = current(owner, feature);
      if (other == null) {
        owner.eUnset(feature);
      } else if (feature.isMany()) {
        @SuppressWarnings("unchecked")
        InternalEList<Object> list = (InternalEList<Object>) owner.eGet(feature);
        list.clear();
        list.addAllUnique((List<?>) other);
      } else {
        owner.eSet(feature, other);
      }
      other = before;
    }
  }

  private static final class Removal<T> implements Runnable {
    private final InternalEList<T> list;
    private final int index;
    private T removed;

    Removal(InternalEList<T> list, int index) {
      this.list = list;
      this.index = index;
    }

    @Override
    public void run() {
      if (removed == null) {
        removed = list.remove(index);
      } else {
        list.addUnique(index, removed);
        removed = null;
      }
    }
  }

  private static final class Append<T> implements Runnable {
    private final InternalEList<T> list;
    private final List<T> items;
    private int start = -1;

    Append(InternalEList<T> list, List<T> items) {
      this.list = list;
      this.items = items;
    }

    @Override
    public void run() {
      if (start < 0) {
        start = list.size();
        list.addAllUnique(items);
      } else {
        // Placements that the layout filled in may follow ours, so go by position from the start.
        for (int i = start + items.size() - 1; i >= start; i--) {
          list.remove(i);
        }
        start = -1;
      }
    }
  }
}
