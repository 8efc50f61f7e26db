/** Results as pages of words and tables, as plain text and as JSON. */
@NonNullByDefault
package org.trophos.report;

import org.eclipse.jdt.annotation.NonNullByDefault;
