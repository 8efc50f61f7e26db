package org.trophos.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.trophos.model.VectorField;
import org.trophos.model.response.ResponseCatalog;

/** In each file a semicolon ends a line, and CIRCLE is an oscillator (u, v) on the unit circle. */
class SignedVariablesTest {
  private static final String CIRCLE = "u'=u*(1-u^2-v^2)-v;v'=v*(1-u^2-v^2)+u;init u=1";

  private static String signed(String file) throws ModelException {
    VectorField field =
        ModelReader.read(file.replace("CIRCLE", CIRCLE).replace(';', '\n'), ResponseCatalog.EMPTY)
            .vectorField();
    return field.variables().stream().filter(field::isSigned).collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          u v     | s'=0.3*(4*(1+0.3*u)-s)-2*s*x/(1+s);x'=x*(2*s/(1+s)-0.3);init s=2,x=1;CIRCLE
          u v     | s'=1+u-s;CIRCLE
          u v     | s'=1+0.7*u+0.7*v-s;CIRCLE
          u v     | s'=1+u-s;r'=s-r;u'=-v/1e6;v'=u/1e6;init u=1
          u v     | s'=300+u-s;u'=-1e4*v;v'=1e4*u;init u=250
          u v     | s'=2.5+u-s;u'=v;v'=(1-u^2)*v-u;init u=0.1
          u       | s'=1+u-s;u'=-u;init u=-0.5
          s u v   | s'=1+1.05*u-s;CIRCLE
          s r u v | s'=u-s;r'=1+s*9-r;CIRCLE
          s u     | s'=1+u-s;u'=-1e-6
          s u v   | s'=1+u-s;u'=1e-3*u-v;v'=u;init u=0.01
          s u v   | s'=1+u-s;u'=-v;v'=u-s;init u=0.1
          """)
  void anIndependentDriverCountsOnlyWhereItGoes(String expected, String file) throws Exception {
    assertEquals(expected, signed(file));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          ""  | x'=x*(1-x)-0.1;init x=0.8
          ""  | x'=x*(1-x)-0.3;init x=0.8
          ""  | x'=0.5*x*(1-x/4e7)-6e6;init x=3e7
          ""  | x'=x*(1-x/3)-x*y/(1+x)-0.1;y'=y*(x/(1+x)-0.4);init x=1,y=1
          ""  | x'=x*(1-x/3)-y*(1-exp(-x));y'=y*(0.6-exp(-x))-0.05;init x=1,y=1
          ""  | x'=x*(x-0.2)*(1-x)-0.01;init x=0.8
          u v | x'=x*(1-x)-0.1*(1+0.5*u);init x=0.8;CIRCLE
          ""  | r'=0.5*(10-r)-0.2*n;n'=n*(r/(1+r)-0.8);init r=8,n=1
          ""  | s'=0.1*(1-s-i)-2*s*i;i'=2*s*i-0.5*i;init s=0.9,i=0.01
          r   | r'=0.5*(10-r)-0.2*n;n'=n*(r-0.8);init r=8,n=900
          """)
  void aHarvestedStockAndAResourceAreDensities(String expected, String file) throws Exception {
    assertEquals(expected, signed(file));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          v w   | v'=v-v^3/3-w+0.5;w'=0.08*(v+0.7-0.8*w);init v=1,w=1
          v w z | v'=v-v^3/3-w+5;w'=0.08*(v+0.7-0.8*w);z'=v-z;init v=2,w=3,z=1
          v w   | v'=v*(v-0.1)*(1-v)-w;w'=0.01*(v-w);init v=0.5
          x y z | x'=10*(y-x);y'=x*(28-z)-y;z'=x*y-8*z/3;init x=1,y=1,z=1
          x y z | x'=10*(y-x);y'=x*(10-z)-y;z'=x*y-8*z/3;init x=5,y=5,z=9
          x y   | x'=y;y'=(1-x^2)*y-x;init x=1,y=1
          x y   | x'=-y-z;y'=x+0.2*y;z'=0.2+z*(x-5.7);init x=1,y=1,z=1
          u v   | u'=1-exp(v);v'=exp(u)-1;init u=0.5,v=0.5
          u     | u'=1-exp(u)/5;init u=1
          u     | u'=1-y;y'=y*(exp(u)-2);init u=0.7,y=1
          v     | v'=v-v^3-0.1;init v=1
          v     | v'=v^2-1;init v=0.5
          v     | v'=4/(1+exp(6-3*v))-v-0.2;init v=1
          a     | a'=2*sin(a)-1;init a=0.2
          x     | x'=-1;init x=1
          x     | x'=1e5-y-x;y'=1e6-y
          """)
  void voltagesAnglesAndLogarithmsAreSigned(String expected, String file) throws Exception {
    assertEquals(expected, signed(file));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          x y | x'=x*(1-x)-y;y'=x-y;# range x -5 5
          x y | x'=-x;y'=x-y;# range x -5 5
          ""  | x'=1-y;y'=x-y;# range x 0 inf
          """)
  void aDeclaredRangeBearsOnTheOtherVariables(String expected, String file) throws Exception {
    assertEquals(expected, signed(file));
  }
}
