package org.trophos.model.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.trophos.model.Departure;
import org.trophos.model.Event;
import org.trophos.model.Model;
import org.trophos.model.response.ResponseCatalog;

/** Time, switches, events, delays and aux in XPPAUT files. A tilde ends a line. */
class OdeSwitchesTest {
  private static Model read(String text) throws ModelException {
    return ModelReader.read(text.replace('~', '\n'), ResponseCatalog.EMPTY);
  }

  private static Model custom(String rest) throws ModelException {
    return read("format = 1~family = \"custom\"~" + rest.replace('\'', '"'));
  }

  private static String exported(Model model) {
    return OdeExport.of(model, new double[model.family().variables().size()]);
  }

  private static List<String> events(Model model) {
    return model.timing().events().stream().map(Event::toString).toList();
  }

  /** The values are those that XPPAUT 6.11b prints. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          1  ; 1+1>3
          0  ; 2*2>3
          0  ; -1<0
          1  ; 2^2>3
          1  ; 3>2^2
          1  ; 1|0&0
          3  ; 1&2*3
          4  ; 1|2+3
          3  ; not(0)*3
          4  ; not(0)+3
          1  ; not(2)>3
          0  ; 1&(not(1))
          0  ; 0|not(1)
          0  ; (1)!=(1)
          1  ; (1)!=(2)
          1  ; 1==1
          1  ; 1<=1
          -2 ; flr(-1.5)
          2  ; mod(-1,3)
          1  ; mod(1,-3)
          -4 ; mod(-1,-3)
          1  ; heav(0)
          0  ; sign(0)
          9  ; 2*if(0>1)then(3)else(4)+1
          16 ; if(0>1)then(3)else(4)^2
          3  ; if(-2)then(3)else(4)
          """)
  void aFormulaAndItsTranslationsHaveXppautsValue(double expected, String formula)
      throws ModelException {
    String text = "x'=" + formula + "\n";
    for (String form : List.of(text, ModelFormat.toToml(text), exported(read(text)))) {
      Model model = read(form);
      assertEquals(expected, model.bind(model.writtenRates().getFirst()).value().value(), 0, form);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "mod(x, -3); x-(-3)*flr(x/(-3))",
        "ceil(x); (-flr(-x))",
        "2*(x > 1 - x); 2*(x>(1-x))",
        "x > 1 and not (x > 2); (x>1)&(not(x>2))",
        "if(x < 1, -1, x); if(x<1)then(-1)else(x)",
        "delay(t*delay(x, 1)^2, 3); (t-3)*delay(x,1+3)^2"
      })
  void aFormulaIsWrittenInWhatXppautHas(String formula, String spelt) throws ModelException {
    String text = exported(custom("[equations]~x = '" + formula + "'"));
    assertTrue(text.lines().toList().contains("x'=" + spelt), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          in brackets     | y'=x&not(x)
          all these       | y'=if(x,1,2)
          all these       | y'=if(x)then(1)
          @ delay=2       | y'=delay(x,1)
          only a variable | y'=delay(x+1,1)~@ delay=2
          only a variable | y'=delay(q,1)~q=x~@ delay=2
          constant        | y'=delay(x,y)~@ delay=2
          constant        | y'=delay(x,a)~par a=1~global 1 t-1 {a=2}~@ delay=2
          only on t       | x(0)=y~y'=delay(x,1)~@ delay=2
          delayed         | x(0)=2*a~par a=1
          decimal point   | x(0)=1,5
          remove the !    | !a=t~y'=a
          remove the !    | !a=x~y'=a*p~par p=1~global 1 t-1 {p=2}
          exactly on zero | global 0 x-1 {x=0}
          twice           | global 0 t {x=x+1}
          touches zero    | global 1 x>1 {x=0}
          touches zero    | global -1 mod(t,2) {x=0}
          is neither      | global 1 x-1 {q=0}~q=2
          unknown name    | global 1 x-1 {x=z}
          has a sign      | global x-1 {x=0}
          name=formula    | global 1 x-1 {x}
          """)
  void whatXppautWouldNotComputeAsItLooksIsRefusedWithItsLine(String reason, String lines) {
    Problem problem =
        assertThrows(ModelException.class, () -> read("x'=-x~" + lines)).problems().getFirst();
    assertEquals(2, problem.line());
    assertTrue(problem.message().contains(reason), problem.message());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          compares before | y'=if(x-1>0)then(1)else(0)
          0 before        | y'=delay(x,1)~init x=1~@ delay=2
          starts at 0     | x(0)=exp(t)~y'=delay(x,1)~@ delay=2
          stops at once   | y'=delay(x,3)~@ delay=2
          goes on         | global 1 t-1 {arret=1}
          several times   | global 1 x*x-1 {y=y+1}~y'=0
          left out        | aux a=ran(1)
          left out        | aux a=delay(x,x)~@ delay=2
          left out        | aux a=t/0
          on line 3       | aux a=q~q=delay(x,1)
          """)
  void aSurpriseIsNoted(String words, String lines) throws ModelException {
    String text = ("x'=-x~" + lines).replace('~', '\n');
    assertEquals(Map.of(), read(text).outputs());
    List<Problem> notes = ModelReader.notes(text);
    assertEquals(List.of(2), notes.stream().map(Problem::line).toList());
    assertTrue(notes.getFirst().message().contains(words), notes.getFirst().message());
  }

  @Test
  void auxQuantitiesLeaveAModelAutonomous() throws ModelException {
    Model model =
        read(
            "x'=-x~q=sin(t)~unused=heav(x)~aux q=q*x~aux x=2~aux P.E=delay(x,1)~aux sign=sign(x)~aux s=sign(t)~@ delay=1");
    assertFalse(model.isHybrid());
    assertEquals(List.of("q", "x_2", "P_E", "sign_2", "s"), List.copyOf(model.outputs().keySet()));
    assertEquals(Set.of("q"), model.functions().keySet());
  }

  @Test
  void aConstantPastLeavesADelayEquationFreeOfTime() throws ModelException {
    assertEquals(
        Set.of(Departure.DELAY),
        read("x'=x*(1-delay(x,2))~x(0)=.5~@ delay=2").timing().departures());
  }

  @Test
  void anEventAtTimeZeroIsAStart() throws ModelException {
    Model model = read("x'=-x~y'=x~par a=3~global 0 t {x=2*a;y=x+1}");
    assertFalse(model.isHybrid());
    assertEquals(Map.of("x", 6.0, "y", 7.0), model.initial());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          true  | x'=sin(t)-x
          false | x'=x*(sin(t)-x)
          true  | x'=-delay(x,1)
          false | x'=x*(1-delay(x,1))
          false | x'=delay(x,1)-x
          true  | x'=-x-heav(t-3)*heav(3.0001-t)
          true  | x'=1~global 1 x-2 {x=-.5}
          true  | x'=1~global 1 x-2 {x=x-2.001}
          false | x'=1~global 1 x-2 {x=x-2}
          false | x'=x~global 1 t-2 {x=x/2}
          """)
  void aVariableIsSignedIfAnythingCanTakeItBelowZero(boolean signed, String lines)
      throws ModelException {
    assertEquals(signed, read(lines + "~x(0)=1~@ delay=2").ranges().containsKey("x"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "every = 24~set = {x = 'y', y = 'x'}",
        "every = 'a/2'~set = {y = 'y + x', x = '0.1*x'}",
        "at = ['a']~set = {x = '1'}",
        "at = [-2.5]~set = {x = '1'}",
        "when = 'x >= 0.8'~set = {x = '0.1*x'}",
        "when = 'x*x >= a'~set = {y = 'y + 1'}",
        "when = 'mod(t, 3) > 1'~set = {y = 'y + 1'}"
      })
  void anExportedEventIsReadBackWithoutItsHelpers(String event) throws ModelException {
    Model model =
        custom(
            "start_time = -2.5~period = '2*a'~[parameters]~a = 3~[equations]~x = 'a - x'~y = '-y'~[[events]]~"
                + event);
    Model again = read(exported(model));
    assertEquals(List.of("x", "y"), again.family().variableNames());
    assertEquals(model.parameters(), again.parameters());
    assertEquals(model.timing().period(), again.timing().period());
    Event before = model.timing().events().getFirst();
    Event after = again.timing().events().getFirst();
    assertEquals(1, again.timing().events().size());
    assertEquals(before.trigger(), after.trigger());
    assertEquals(before.triggers().getFirst().text(), after.triggers().getFirst().text());
    assertEquals(before.changes(), after.changes());
  }

  @Test
  void aHelperThatIsPutToAnotherUseStays() throws ModelException {
    String text = exported(custom("[equations]~x = '-x'~[[events]]~every = 2~set = {x = '1'}"));
    assertEquals(List.of("every 2: x → 1"), events(read(text)));
    for (String edited :
        List.of(text.replace("x'=-x", "x'=count-x"), text.replace("count+1", "count+2"))) {
      assertEquals(List.of("x", "count"), read(edited).family().variableNames());
    }
  }
}
