package org.trophos.ui.editor;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.trophos.model.file.ModelReader;
import org.trophos.model.file.TextEncoding;

/**
 * Tells the workspace a model file's encoding, so that it opens as the command line reads it. It is
 * saved as UTF-8.
 */
@NonNullByDefault({})
public final class EncodingDescriber implements ITextContentDescriber {
  private static final Map<Charset, byte[]> MARKS =
      Map.of(
          StandardCharsets.UTF_8,
          IContentDescription.BOM_UTF_8,
          StandardCharsets.UTF_16LE,
          IContentDescription.BOM_UTF_16LE,
          StandardCharsets.UTF_16BE,
          IContentDescription.BOM_UTF_16BE);

  @Override
  public int describe(InputStream contents, IContentDescription description) throws IOException {
    if (description != null && description.isRequested(IContentDescription.CHARSET)) {
      byte[] bytes = contents.readNBytes(ModelReader.LARGEST_FILE);
      Charset charset = TextEncoding.detect(bytes);
      boolean marked = new String(bytes, charset).startsWith("\uFEFF");
      if (marked
          && MARKS.containsKey(charset)
          && description.isRequested(IContentDescription.BYTE_ORDER_MARK)) {
        description.setProperty(IContentDescription.BYTE_ORDER_MARK, MARKS.get(charset));
      } else {
        description.setProperty(IContentDescription.CHARSET, charset.name());
      }
    }
    return VALID;
  }

  @Override
  public int describe(Reader contents, IContentDescription description) {
    return VALID;
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
  }
}
