/** What each built-in analysis contributes. */
@NonNullByDefault
package org.trophos.report.subject;

import org.eclipse.jdt.annotation.NonNullByDefault;
