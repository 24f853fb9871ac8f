package org.nestwork.io;

import java.io.OutputStream;
import java.nio.file.Path;
import org.eclipse.core.runtime.IProgressMonitor;
import org.nestwork.core.Options;
import org.nestwork.core.Report;
import org.nestwork.model.data.Snapshot;
import org.nestwork.model.document.NetworkDocument;
import org.nestwork.scene.Scene;

/**
 * One run of an exporter, off the UI thread.
 *
 * @param document the whole document, for what a scene lacks; use its {@code read} method
 * @param scene what to write: filtered and styled, and for a picture format also laid out
 * @param file where the bytes will end up, or null on standard output
 * @param out buffered; the caller closes it
 */
public record Writing(
    NetworkDocument document,
    Scene scene,
    Options options,
    Path file,
    OutputStream out,
    Report report,
    IProgressMonitor monitor) {
  /** The nodes and links to write. */
  public Snapshot snapshot() {
    return scene.snapshot();
  }
}
