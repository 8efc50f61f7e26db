package org.trophos.app.project;

import org.eclipse.core.resources.IResource;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerFilter;

/** Keeps the files of Eclipse and of version control out of the Project Explorer. */
@NonNullByDefault({})
public final class HiddenFiles extends ViewerFilter {
  @Override
  public boolean select(Viewer viewer, Object parent, Object element) {
    return !(element instanceof IResource resource
        && resource.getType() != IResource.PROJECT
        && resource.getName().startsWith("."));
  }
}
