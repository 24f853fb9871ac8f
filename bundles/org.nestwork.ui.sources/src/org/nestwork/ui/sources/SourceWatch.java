package org.nestwork.ui.sources;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.nestwork.core.NestworkException;
import org.nestwork.io.Input;
import org.nestwork.io.merge.Refresh;
import org.nestwork.model.document.NetworkDocument;
import org.nestwork.ui.EditorParticipant;
import org.nestwork.ui.NetworkEditor;
import org.nestwork.ui.widgets.Work;

/**
 * Offers a refresh when a source file changes. It looks every few seconds, since the system's own
 * notifications miss changes on shared drives.
 */
public final class SourceWatch implements EditorParticipant {
  private static final long PAUSE_MILLIS = 2_000;

  /** Looking at a large folder takes at most this share of the time. */
  private static final int REST_FACTOR = 50;

  /** Up to this many links, a touched source is read to see whether anything in it differs. */
  private static final int MOST_LINKS_TO_VERIFY = 100_000;

  private final Job job = Job.createSystem("Watching the sources", this::look);
  private volatile NetworkEditor editor;
  private SourceTimes reported;
  private SourceTimes latest;

  @Override
  public void opened(NetworkEditor watched) {
    editor = watched;
    job.schedule();
  }

  @Override
  public void closed(NetworkEditor watched) {
    editor = null;
    job.cancel();
  }

  private void look(IProgressMonitor monitor) {
    NetworkEditor watched = editor;
    if (watched == null) {
      return;
    }
    NetworkDocument document = watched.document();
    long start = System.nanoTime();
    SourceTimes now = SourceTimes.of(document);
    long took = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    boolean first = reported == null;
    // A file that is still being written is left until it has been the same twice.
    if (first || !now.equals(reported) && now.equals(latest)) {
      boolean olderThanDocument =
          first
              && (document.file() == null
                  || now.newest() <= document.file().toFile().lastModified());
      boolean sameSources = first || now.locations().equals(reported.locations());
      if (!now.lost().isEmpty()) {
        offer(
            Input.nameOf(now.lost().get(0)) + ", a source of this network, is missing.", "Locate…");
      } else if (sameSources && !olderThanDocument && differs(document, monitor)) {
        offer(
            (now.locations().size() == 1 ? Input.nameOf(now.locations().get(0)) : "A source")
                + " has changed.",
            "Refresh…");
      }
      reported = now;
    }
    latest = now;
    job.schedule(Math.max(PAUSE_MILLIS, took * REST_FACTOR));
  }

  private static boolean differs(NetworkDocument document, IProgressMonitor monitor) {
    boolean cheap =
        document.read(
            network ->
                network.getLinks().size() <= MOST_LINKS_TO_VERIFY
                    && network.getSources().stream()
                        .flatMap(source -> source.getLocations().stream())
                        .noneMatch(Input::isUrl));
    try {
      return !cheap || !Refresh.read(document, Map.of(), Map.of(), monitor).isUpToDate();
    } catch (NestworkException unreadable) {
      // The refresh that is offered will say what is wrong with it.
      return true;
    }
  }

  private void offer(String text, String button) {
    Work.later(
        () -> {
          NetworkEditor watched = editor;
          if (watched != null) {
            watched.showNotice(
                Refreshing.NOTICE,
                text,
                Controls.action(button, () -> Refreshing.start(watched, Map.of())));
          }
        });
  }
}
