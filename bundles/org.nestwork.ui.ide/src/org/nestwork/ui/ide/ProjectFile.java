package org.nestwork.ui.ide;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.nestwork.core.Finding;
import org.nestwork.io.Check;
import org.nestwork.model.document.NetworkDocument;
import org.nestwork.ui.EditorParticipant;
import org.nestwork.ui.NetworkEditor;

/** When a document in a project is opened or saved, refreshes it and renews its problem markers. */
public final class ProjectFile implements EditorParticipant {
  static final String MARKER = "org.nestwork.ui.ide.finding";
  static final String NODE = "node";

  /** The worst come first; the Report view has them all. */
  private static final int MOST_MARKERS = 1_000;

  private Job marking;

  @Override
  public void opened(NetworkEditor editor) {
    saved(editor);
  }

  @Override
  public void saved(NetworkEditor editor) {
    NetworkDocument document = editor.document();
    Path path = document.file();
    if (marking != null) {
      marking.cancel();
    }
    if (path != null) {
      marking =
          Job.create(
              "Checking " + path.getFileName(),
              (ICoreRunnable) monitor -> mark(document, path, monitor));
      marking.schedule();
    }
  }

  private static void mark(NetworkDocument document, Path path, IProgressMonitor monitor)
      throws CoreException {
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    for (IFile file : workspace.getRoot().findFilesForLocationURI(path.toUri())) {
      file.refreshLocal(IResource.DEPTH_ZERO, null);
      List<Finding> findings =
          Check.findings(document, monitor).stream().limit(MOST_MARKERS).toList();
      workspace.run(
          (ICoreRunnable) unused -> replaceMarkers(file, findings),
          null,
          IWorkspace.AVOID_UPDATE,
          monitor);
    }
  }

  private static void replaceMarkers(IFile file, List<Finding> findings) throws CoreException {
    if (!file.exists()) {
      return;
    }
    file.deleteMarkers(MARKER, false, IResource.DEPTH_ZERO);
    for (Finding finding : findings) {
      Map<String, Object> attributes = new HashMap<>();
      attributes.put(
          IMarker.MESSAGE,
          finding.message()
              + (finding.suggestions().isEmpty()
                  ? ""
                  : " Perhaps “" + finding.suggestions().get(0) + "”?"));
      attributes.put(
          IMarker.SEVERITY,
          switch (finding.severity()) {
            case ERROR -> IMarker.SEVERITY_ERROR;
            case WARNING -> IMarker.SEVERITY_WARNING;
            case NOTE -> IMarker.SEVERITY_INFO;
          });
      attributes.put(IMarker.LOCATION, finding.place() == null ? "" : finding.place().toString());
      attributes.put(NODE, finding.nodeId() == null ? "" : finding.nodeId());
      file.createMarker(MARKER, attributes);
    }
  }
}
