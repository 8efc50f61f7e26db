package org.trophos.ui.editor.source;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;

/** Highlighting and completion for model files. */
@NonNullByDefault({})
final class SourceConfiguration extends TextSourceViewerConfiguration {
  SourceConfiguration(IPreferenceStore preferences) {
    super(preferences);
  }

  @Override
  public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
    DefaultDamagerRepairer repairer = new DefaultDamagerRepairer(new Highlighter());
    PresentationReconciler reconciler = new PresentationReconciler();
    reconciler.setDamager(repairer, IDocument.DEFAULT_CONTENT_TYPE);
    reconciler.setRepairer(repairer, IDocument.DEFAULT_CONTENT_TYPE);
    return reconciler;
  }

  @Override
  public IContentAssistant getContentAssistant(ISourceViewer viewer) {
    ContentAssistant assistant = new ContentAssistant();
    assistant.setContentAssistProcessor(new Completer(), IDocument.DEFAULT_CONTENT_TYPE);
    assistant.setInformationControlCreator(getInformationControlCreator(viewer));
    return assistant;
  }

  /** No spelling check: the errors come from the model reader. */
  @Override
  public IReconciler getReconciler(ISourceViewer viewer) {
    return null;
  }
}
