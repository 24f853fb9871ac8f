package org.nestwork.scene.live;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Long work gives way to the window, which matters where cores are few. */
public final class Background {
  /** On Linux it takes effect only with the Java options that the launcher gives the window. */
  private static final int PRIORITY = Thread.NORM_PRIORITY - 2;

  private Background() {}

  /** Lowers this thread's priority. The platform resets that of a job's thread when it ends. */
  public static void giveWay() {
    Thread.currentThread().setPriority(PRIORITY);
  }

  /** Runs one task at a time, on a thread that keeps no program from ending. */
  public static ExecutorService thread(String name) {
    return Executors.newSingleThreadExecutor(
        work -> {
          Thread thread = new Thread(work, name);
          thread.setDaemon(true);
          return thread;
        });
  }
}
