/** Analyses kept in files, with all that is needed to show them again without computing. */
@NonNullByDefault
package org.trophos.storage.analysis;

import org.eclipse.jdt.annotation.NonNullByDefault;
