/** Listing, installing, removing and writing response plug-ins. */
@NonNullByDefault
package org.trophos.app.plugin;

import org.eclipse.jdt.annotation.NonNullByDefault;
