/** Response plug-ins under TROPHOS_HOME: reading, installing, loading and writing them. */
@NonNullByDefault
package org.trophos.storage.plugin;

import org.eclipse.jdt.annotation.NonNullByDefault;
