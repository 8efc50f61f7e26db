/** The workbench application: its window, menus, layout and first start. */
@NonNullByDefault
package org.trophos.app;

import org.eclipse.jdt.annotation.NonNullByDefault;
