package org.trophos.model.sbml;

/** Why an SBML file cannot be read. */
public final class SbmlException extends Exception {
  private static final long serialVersionUID = 1L;
  private final transient Remark remark;

  SbmlException(Remark remark) {
    super(remark.message());
    this.remark = remark;
  }

  public Remark remark() {
    return remark;
  }
}
