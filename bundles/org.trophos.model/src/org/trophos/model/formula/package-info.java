/** The formula language. */
@NonNullByDefault
package org.trophos.model.formula;

import org.eclipse.jdt.annotation.NonNullByDefault;
