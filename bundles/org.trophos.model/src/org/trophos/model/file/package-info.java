/** Reading, checking and editing model files. */
@NonNullByDefault
package org.trophos.model.file;

import org.eclipse.jdt.annotation.NonNullByDefault;
