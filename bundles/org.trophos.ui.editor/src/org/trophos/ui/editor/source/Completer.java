package org.trophos.ui.editor.source;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.trophos.model.file.Completion;
import org.trophos.storage.plugin.PluginStore;

/** Offers the model's completions to the editor. */
@NonNullByDefault({})
final class Completer implements IContentAssistProcessor {
  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    return Completion.at(viewer.getDocument().get(), offset, PluginStore.catalog()).stream()
        .map(
            c ->
                new CompletionProposal(
                    c.text(),
                    c.replaces().offset(),
                    c.replaces().length(),
                    c.text().length(),
                    null,
                    c.meaning().isEmpty() ? c.text() : c.text() + "  –  " + c.meaning(),
                    null,
                    null))
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return new IContextInformation[0];
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return new char[0];
  }

  @Override
  public String getErrorMessage() {
    return null;
  }

  @Override
  public IContextInformationValidator getContextInformationValidator() {
    return null;
  }
}
