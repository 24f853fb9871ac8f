package org.nestwork.app;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.ui.IWorkbenchPage;
import org.nestwork.core.NestworkException;
import org.nestwork.core.UsageException;
import org.nestwork.io.Importer;
import org.nestwork.io.Imports;
import org.nestwork.io.Input;
import org.nestwork.model.Network;
import org.nestwork.model.document.NetworkDocument;
import org.nestwork.model.edit.ViewEdits;
import org.nestwork.scene.Filtering;
import org.nestwork.scene.Narrowing;
import org.nestwork.scene.live.Background;
import org.nestwork.ui.Networks;
import org.nestwork.ui.widgets.RecentFiles;
import org.nestwork.ui.widgets.Warmup;
import org.nestwork.ui.widgets.Work;

/** What {@code nestwork open} was asked to show. It is read while the window is still starting. */
final class OpenRequest {
  private final List<String> sources = new ArrayList<>();
  private final Map<String, String> settings = new LinkedHashMap<>();
  private final List<String> nodeKinds = new ArrayList<>();
  private final List<String> linkKinds = new ArrayList<>();
  private final IProgressMonitor reading = new NullProgressMonitor();
  private String importer;
  private String query;
  private String view;
  private boolean dropOrphans;
  private Future<NetworkDocument> document;

  private OpenRequest() {}

  /** Takes what follows the word "open"; arguments before it are the platform's. */
  static OpenRequest parse(String[] arguments) {
    OpenRequest request = new OpenRequest();
    Deque<String> rest =
        Stream.of(arguments)
            .dropWhile(argument -> !argument.equals("open"))
            .skip(1)
            .flatMap(argument -> Stream.of(argument.split("=", argument.startsWith("--") ? 2 : 1)))
            .collect(Collectors.toCollection(ArrayDeque::new));
    while (!rest.isEmpty()) {
      request.take(rest.remove(), rest);
    }
    return request;
  }

  boolean isEmpty() {
    return sources.isEmpty();
  }

  void startReading() {
    if (!isEmpty()) {
      ExecutorService reader = Background.thread("Nestwork opening");
      document = reader.submit(this::read);
      reader.shutdown();
    }
  }

  void showIn(IWorkbenchPage page) {
    Warmup.start();
    Work.start(
        "Opening " + Input.nameOf(sources.get(0)),
        this::await,
        opened -> {
          RecentFiles.addFirstFile(sources);
          Networks.open(page, opened);
        });
  }

  private NetworkDocument await(IProgressMonitor monitor) {
    while (!monitor.isCanceled()) {
      try {
        return document.get(100, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
        monitor.worked(0);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        break;
      } catch (ExecutionException e) {
        throw new NestworkException(Work.explain(e.getCause()), e.getCause());
      }
    }
    reading.setCanceled(true);
    throw new OperationCanceledException();
  }

  private NetworkDocument read() {
    NetworkDocument opened = Imports.open(sources, importer, settings, reading);
    Network network = opened.network();
    if (view != null) {
      opened.execute(ViewEdits.show(network, ViewEdits.named(network, view)));
    }
    Narrowing narrowing = new Narrowing(nodeKinds, linkKinds, query, dropOrphans);
    if (!narrowing.isEmpty()) {
      opened.execute(
          ViewEdits.filter(
              network,
              "Filter",
              filter -> {
                if (view == null) {
                  Filtering.clear(filter);
                }
                narrowing.apply(opened.snapshot(), filter);
              }));
    }
    return Warmup.prepared(opened);
  }

  private void take(String argument, Deque<String> rest) {
    switch (argument) {
      case "--as" -> importer = Importer.POINT.get(value(argument, rest)).id();
      case "--nodes" -> nodeKinds.addAll(List.of(value(argument, rest).split(",")));
      case "--links" -> linkKinds.addAll(List.of(value(argument, rest).split(",")));
      case "--query" -> query = value(argument, rest);
      case "--view" -> view = value(argument, rest);
      case "--drop-orphans" -> dropOrphans = true;
      case "--set" -> {
        String[] setting = value(argument, rest).split("=", 2);
        if (setting.length < 2) {
          throw new UsageException("--set needs OPTION=VALUE.");
        }
        settings.put(setting[0], setting[1]);
      }
      default -> {
        if (argument.startsWith("-")) {
          throw new UsageException("Unknown option " + argument + ". See: nestwork open --help");
        }
        sources.add(argument);
      }
    }
  }

  private static String value(String option, Deque<String> rest) {
    if (rest.isEmpty()) {
      throw new UsageException(option + " needs a value.");
    }
    return rest.remove();
  }
}
