package org.nestwork.model.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.nestwork.core.AtomicFile;
import org.nestwork.core.NestworkException;

/**
 * A folder of spare copies: of unsaved work, to recover after a crash, and of recently used files,
 * to fall back on when one is damaged. Several running programs may share it.
 */
public final class Safekeeping {
  private static final int GOOD_COPIES = 30;
  private static final String COPY = "." + NetworkFile.EXTENSION;
  private static final String NOTE = ".properties";
  private static final String LOCK = ".lock";

  /** On some systems, closing any channel to a file drops all of the process's locks on it. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path unsaved;
  private final Path good;

  public Safekeeping(Path folder) {
    unsaved = folder.resolve("unsaved");
    good = folder.resolve("last-good");
  }

  /** A new place for one open document's unsaved work. */
  public Slot newSlot() {
    return claim(UUID.randomUUID().toString()).orElseThrow();
  }

  /** The slots with work in them whose program has ended without closing them. */
  public List<Slot> abandoned() {
    List<Slot> slots = new ArrayList<>();
    for (Path lock : files(unsaved, LOCK)) {
      claim(lock.getFileName().toString().replace(LOCK, ""))
          .ifPresent(
              slot -> {
                if (Files.exists(slot.file(COPY)) && Files.exists(slot.file(NOTE))) {
                  slots.add(slot);
                } else {
                  slot.discard();
                }
              });
    }
    return slots;
  }

  /** Copies the file that a document was just read from or saved to, if it still is that file. */
  public void keepGoodCopy(NetworkDocument document) {
    Path file = document.file();
    try {
      Files.createDirectories(good);
      if (Files.exists(file) && !document.isChangedOnDisk()) {
        AtomicFile.write(goodCopy(file), out -> Files.copy(file, out));
      }
      for (Path old : files(good, COPY).stream().skip(GOOD_COPIES).toList()) {
        Files.deleteIfExists(old);
      }
    } catch (IOException e) {
      throw NestworkException.cannot("keep a copy of", file, e);
    }
  }

  /** When the last good copy of a file was taken, if there is one. */
  public Optional<Instant> goodCopyTime(Path file) {
    return Optional.of(goodCopy(file)).filter(Files::exists).map(Safekeeping::modified);
  }

  /**
   * The last good copy as an unsaved document. Saving it over the damaged file has to be forced.
   */
  public NetworkDocument openGoodCopy(Path file) {
    Path copy = goodCopy(file);
    return NetworkDocument.recovered(NetworkFile.load(copy, file), file, FileStamp.of(copy));
  }

  private Path goodCopy(Path file) {
    return good.resolve(
        UUID.nameUUIDFromBytes(file.toAbsolutePath().normalize().toString().getBytes(UTF_8))
            + COPY);
  }

  private Optional<Slot> claim(String name) {
    Path lock = unsaved.resolve(name + LOCK);
    if (!HELD.add(lock)) {
      return Optional.empty();
    }
    try {
      Files.createDirectories(unsaved);
      FileChannel channel =
          FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (channel.tryLock() != null) {
        return Optional.of(new Slot(name, channel));
      }
      channel.close();
      HELD.remove(lock);
      return Optional.empty();
    } catch (IOException e) {
      HELD.remove(lock);
      throw NestworkException.cannot("keep unsaved work in", unsaved, e);
    }
  }

  /** Newest first. */
  private static List<Path> files(Path folder, String ending) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().endsWith(ending))
          .sorted(Comparator.comparing(Safekeeping::modified).reversed())
          .toList();
    } catch (IOException e) {
      throw NestworkException.cannot("read", folder, e);
    }
  }

  private static Instant modified(Path file) {
    return Instant.ofEpochMilli(file.toFile().lastModified());
  }

  /** Holds one document's unsaved work. The system frees its lock when the program dies. */
  public final class Slot {
    private final String name;
    private final FileChannel lock;
    private volatile boolean discarded;

    private Slot(String name, FileChannel lock) {
      this.name = name;
      this.lock = lock;
    }

    /**
     * Copies the document if it has unsaved changes, and otherwise drops the copy. Any thread.
     *
     * @throws org.eclipse.core.runtime.OperationCanceledException rather than keep an edit waiting;
     *     the earlier copy stays
     */
    public synchronized void update(NetworkDocument document) {
      if (!lock.isOpen()) {
        return;
      }
      if (!document.read(network -> document.isDirty())) {
        delete(COPY);
        return;
      }
      Properties note = new Properties();
      note.setProperty("stamp", document.stamp());
      note.setProperty("file", Objects.toString(document.file(), ""));
      note.setProperty(
          "title", document.read(network -> Objects.toString(network.getTitle(), "Untitled")));
      AtomicFile.write(file(NOTE), out -> note.store(out, null));
      document.read(
          network -> {
            NetworkFile.save(network, file(COPY), () -> discarded || document.isEditWaiting());
            return null;
          });
    }

    /** The name of the document's file or, if it was never saved, its title. */
    public String title() {
      String file = note().getProperty("file", "");
      return file.isEmpty()
          ? note().getProperty("title")
          : String.valueOf(Path.of(file).getFileName());
    }

    public Instant time() {
      return modified(file(COPY));
    }

    /** The work as an unsaved document, which belongs to the file that it came from. */
    public NetworkDocument open() {
      String file = note().getProperty("file", "");
      return NetworkDocument.recovered(
          NetworkFile.load(file(COPY)),
          file.isEmpty() ? null : Path.of(file),
          note().getProperty("stamp", ""));
    }

    /** Deletes the work, and gives up the slot. A copy that is being made is given up too. */
    public void discard() {
      discarded = true;
      synchronized (this) {
        delete(COPY);
        delete(NOTE);
        release();
        delete(LOCK);
      }
    }

    /** Gives up the slot, and leaves its work to be found again. */
    public synchronized void release() {
      try {
        lock.close();
        HELD.remove(file(LOCK));
      } catch (IOException e) {
        throw NestworkException.cannot("close", file(LOCK), e);
      }
    }

    private Properties note() {
      Properties note = new Properties();
      try (InputStream in = Files.newInputStream(file(NOTE))) {
        note.load(in);
        return note;
      } catch (IOException e) {
        throw NestworkException.cannot("read", file(NOTE), e);
      }
    }

    private void delete(String ending) {
      try {
        Files.deleteIfExists(file(ending));
      } catch (IOException e) {
        throw NestworkException.cannot("delete", file(ending), e);
      }
    }

    private Path file(String ending) {
      return unsaved.resolve(name + ending);
    }
  }
}
