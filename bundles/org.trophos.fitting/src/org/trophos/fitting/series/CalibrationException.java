package org.trophos.fitting.series;

/** No values were found at which the model can be solved over the times of the data. */
public final class CalibrationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  CalibrationException(String message) {
    super(message);
  }
}
