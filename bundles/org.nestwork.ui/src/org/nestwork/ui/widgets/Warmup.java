package org.nestwork.ui.widgets;

import java.util.BitSet;
import java.util.Comparator;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.views.properties.tabbed.TabbedPropertySheetPage;
import org.nestwork.core.Limits;
import org.nestwork.core.Report;
import org.nestwork.io.Draft;
import org.nestwork.model.Node;
import org.nestwork.model.data.Kinds;
import org.nestwork.model.document.NetworkDocument;
import org.nestwork.model.provider.NestworkItemProviderAdapterFactory;
import org.nestwork.scene.Emphasis;
import org.nestwork.scene.Queries;
import org.nestwork.scene.Scene;
import org.nestwork.scene.Theme;
import org.nestwork.scene.Viewport;
import org.nestwork.scene.live.Background;
import org.nestwork.scene.raster.Frames;
import org.nestwork.scene.raster.Shot;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Loads in the background what the first editor, and each view and dialog, will need. Code that
 * runs for the first time is so slow that it would hold the window up.
 */
public final class Warmup {
  private static final AtomicBoolean STARTED = new AtomicBoolean();
  private static final int PICTURE_SIZE = 200;
  private static final int SIDE = 20;
  private static final int LINKS = 5_000;

  private Warmup() {}

  /** Does nothing after the first time. */
  public static void start() {
    if (!STARTED.getAndSet(true)) {
      Job.createSystem("Preparing the editor", (ICoreRunnable) monitor -> run()).schedule();
    }
  }

  /** Works out what the document's first scene needs, so that this and the editor need not vie. */
  public static NetworkDocument prepared(NetworkDocument document) {
    Scene.unfiltered(document);
    return document;
  }

  private static void run() {
    Background.giveWay();
    Scene scene = rehearsal();
    BitSet lit = new BitSet();
    lit.set(0, scene.nodeCount());
    try (Frames frames = new Frames(() -> {})) {
      Viewport viewport = Viewport.fitting(scene.positions(), PICTURE_SIZE, PICTURE_SIZE, 0);
      frames.make(
          new Shot(scene, viewport, 1, Theme.LIGHT), new Emphasis(lit, new BitSet(), 0, lit));
    }
    Queries.matching(scene.whole(), "a* links:[1 TO *]");
    Looks.icon("network").getImageData(100);
    // The first picture that the window system reads loads its decoder.
    Work.later(() -> JFaceResources.getImage(Dialog.DLG_IMG_MESSAGE_INFO));
    Node node = Kinds.create(Kinds.PAGE);
    ((IItemPropertySource) new NestworkItemProviderAdapterFactory().createAdapter(node))
        .getPropertyDescriptors(node);
    load(FrameworkUtil.getBundle(TabbedPropertySheetPage.class), "/org");
    Stream.of("dialogs", "wizard", "window")
        .forEach(name -> load(FrameworkUtil.getBundle(Wizard.class), "/org/eclipse/jface/" + name));
    Stream.of(FrameworkUtil.getBundle(Warmup.class).getBundleContext().getBundles())
        .filter(
            bundle ->
                String.valueOf(bundle.getSymbolicName()).startsWith("org.nestwork.ui")
                    && bundle.adapt(BundleWiring.class) != null)
        .sorted(Comparator.comparing(Bundle::getSymbolicName))
        .forEach(bundle -> load(bundle, "/org"));
  }

  /** Enough links to take the painter through all that it does for a large network. */
  private static Scene rehearsal() {
    Draft draft = new Draft("", Limits.STANDARD);
    Node[] nodes = new Node[SIDE * SIDE];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = draft.node(Kinds.NODE, Integer.toString(i));
      draft.position(nodes[i], PICTURE_SIZE * (i % SIDE), PICTURE_SIZE * Math.floorDiv(i, SIDE));
    }
    for (int i = 0; i < LINKS; i++) {
      draft.addLink(nodes[i % nodes.length], nodes[Math.floorDiv(i, SIDE)], Kinds.LINK, true);
    }
    return Scene.of(new NetworkDocument(draft.finish(new Report()), null));
  }

  /** Loads and verifies every class in a folder of a bundle. */
  private static void load(Bundle bundle, String folder) {
    int everywhere = BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE;
    for (String file :
        bundle.adapt(BundleWiring.class).listResources(folder, "*.class", everywhere)) {
      try {
        bundle
            .loadClass(file.substring(0, file.lastIndexOf('.')).replace('/', '.'))
            .getDeclaredConstructors();
      } catch (ClassNotFoundException | LinkageError e) {
        ILog.of(Warmup.class).warn("Cannot load " + file, e);
      }
    }
  }
}
