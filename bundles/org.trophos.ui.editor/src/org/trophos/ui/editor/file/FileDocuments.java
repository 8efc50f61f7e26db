package org.trophos.ui.editor.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.AnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.texteditor.AbstractDocumentProvider;
import org.trophos.model.file.TextEncoding;
import org.trophos.storage.Archives;
import org.trophos.storage.AtomicFile;
import org.trophos.storage.StorageException;
import org.trophos.storage.project.Draft;

/**
 * Connects editors to files. Eclipse's own provider overwrites a file in place, and keeps no draft.
 */
@NonNullByDefault({})
final class FileDocuments extends AbstractDocumentProvider {
  static final FileDocuments INSTANCE = new FileDocuments();

  private static final int LARGEST_FILE = 100_000_000;
  private static final int OUT_OF_SYNC = 1;

  private FileDocuments() {}

  /** An open file: its text as last read or written, and its state on the disk at that time. */
  private final class Buffer extends ElementInfo {
    private Path file;
    private DraftKeeper drafts;
    private Runnable stopTracking;
    private String saved = "";
    private long stamp;

    Buffer() {
      super(new Document(), new AnnotationModel());
    }

    @Override
    public void documentChanged(DocumentEvent event) {
      String text = fDocument.get();
      boolean dirty = !text.equals(saved);
      if (dirty) {
        drafts.keep(new Draft(file, stamp, text));
      } else {
        drafts.drop();
      }
      if (dirty != fCanBeSaved) {
        fCanBeSaved = dirty;
        fireElementDirtyStateChanged(fElement, dirty);
      }
    }
  }

  @Override
  protected ElementInfo createElementInfo(Object element) {
    Buffer buffer = new Buffer();
    buffer.file = path(element);
    buffer.drafts = new DraftKeeper(buffer.file);
    buffer.stopTracking =
        FileTracker.follow(
            element, next -> left(element, buffer, next), () -> reloadIfClean(element));
    buffer.stamp = stamp(buffer.file);
    try {
      buffer.saved = read(buffer.file);
    } catch (CoreException e) {
      buffer.fStatus = e.getStatus();
    }
    buffer.fDocument.set(buffer.saved);
    buffer
        .drafts
        .recover()
        .ifPresent(
            draft -> {
              buffer.fDocument.set(draft.text());
              buffer.fStatus = null;
              buffer.fCanBeSaved = !draft.text().equals(buffer.saved);
              buffer.stamp = buffer.fCanBeSaved ? draft.stamp() : buffer.stamp;
            });
    return buffer;
  }

  @Override
  protected void disposeElementInfo(Object element, ElementInfo info) {
    ((Buffer) info).stopTracking.run();
    ((Buffer) info).drafts.drop();
  }

  @Override
  protected void doSaveDocument(
      IProgressMonitor monitor, Object element, IDocument document, boolean overwrite)
      throws CoreException {
    Buffer buffer = (Buffer) getElementInfo(element);
    Path file = buffer == null ? path(element) : buffer.file;
    if (!overwrite && !isSynchronized(element)) {
      throw new CoreException(
          new Status(
              IStatus.ERROR,
              FileDocuments.class,
              OUT_OF_SYNC,
              file + " has changed on the disk",
              null));
    }
    try {
      AtomicFile.write(file, document.get());
    } catch (StorageException e) {
      throw new CoreException(Status.error(e.getMessage()));
    }
    if (buffer != null) {
      adopt(buffer, document.get());
    }
    Editors.refresh(file);
  }

  @Override
  protected void doSynchronize(Object element, IProgressMonitor monitor) throws CoreException {
    Buffer buffer = (Buffer) getElementInfo(element);
    String text = read(buffer.file);
    fireElementContentAboutToBeReplaced(element);
    adopt(buffer, text);
    buffer.fStatus = null;
    fireElementContentReplaced(element);
  }

  @Override
  protected void doResetDocument(Object element, IProgressMonitor monitor) throws CoreException {
    doSynchronize(element, monitor);
  }

  /** Takes in a change made outside, if no edit would be lost. Says whether it did. */
  boolean reloadIfClean(Object element) {
    if (isSynchronized(element) || canSaveDocument(element) || isDeleted(element)) {
      return false;
    }
    try {
      doSynchronize(element, null);
      return true;
    } catch (CoreException unreadable) {
      return false;
    }
  }

  @Override
  public long getModificationStamp(Object element) {
    return getElementInfo(element) instanceof Buffer buffer ? stamp(buffer.file) : 0;
  }

  @Override
  public long getSynchronizationStamp(Object element) {
    return getElementInfo(element) instanceof Buffer buffer ? buffer.stamp : 0;
  }

  @Override
  public boolean isSynchronized(Object element) {
    return getModificationStamp(element) == getSynchronizationStamp(element);
  }

  @Override
  public boolean isNotSynchronizedException(Object element, CoreException exception) {
    return exception.getStatus().getCode() == OUT_OF_SYNC;
  }

  @Override
  public boolean isDeleted(Object element) {
    return getElementInfo(element) instanceof Buffer buffer && Files.notExists(buffer.file);
  }

  /** Sliders work on a read-only file too; only saving it is refused. */
  @Override
  public boolean isModifiable(Object element) {
    return getStatus(element) == null || getStatus(element).isOK();
  }

  @Override
  public boolean isReadOnly(Object element) {
    return false;
  }

  @Override
  protected IDocument createDocument(Object element) throws CoreException {
    return new Document(read(path(element)));
  }

  @Override
  protected IAnnotationModel createAnnotationModel(Object element) {
    return new AnnotationModel();
  }

  @Override
  protected IRunnableContext getOperationRunner(IProgressMonitor monitor) {
    return null;
  }

  private void left(Object element, Buffer buffer, Optional<IEditorInput> next) {
    if (next.isPresent()) {
      fireElementMoved(element, next.get());
    } else if (!buffer.fCanBeSaved) {
      fireElementDeleted(element);
    }
  }

  /** Makes a text that is now on the disk the buffer's own. */
  private static void adopt(Buffer buffer, String text) {
    buffer.saved = text;
    buffer.stamp = stamp(buffer.file);
    if (!text.equals(buffer.fDocument.get())) {
      buffer.fDocument.set(text);
    }
    buffer.documentChanged(null);
  }

  private static Path path(Object element) {
    return Editors.pathOf(element).orElseGet(() -> Path.of(((IEditorInput) element).getName()));
  }

  private static String read(Path file) throws CoreException {
    try (InputStream stream = Files.newInputStream(file)) {
      return TextEncoding.decode(Archives.readAtMost(stream, LARGEST_FILE));
    } catch (IOException e) {
      throw new CoreException(Status.error(StorageException.reading(file, e).getMessage()));
    }
  }

  private static long stamp(Path file) {
    try {
      return 31 * Files.getLastModifiedTime(file).to(TimeUnit.MICROSECONDS) + Files.size(file);
    } catch (IOException missing) {
      return -1;
    }
  }
}
