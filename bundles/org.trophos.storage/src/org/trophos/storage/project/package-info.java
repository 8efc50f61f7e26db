/** Projects as zip files, and the unsaved edits that outlive a crash. */
@NonNullByDefault
package org.trophos.storage.project;

import org.eclipse.jdt.annotation.NonNullByDefault;
