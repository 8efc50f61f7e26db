/** Response functions and the extension point that contributes them. */
@NonNullByDefault
package org.trophos.model.response;

import org.eclipse.jdt.annotation.NonNullByDefault;
