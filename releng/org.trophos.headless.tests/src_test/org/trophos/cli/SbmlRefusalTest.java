package org.trophos.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What cannot be read is named, with its line. */
class SbmlRefusalTest {
  /** The compartment is on line 3, and each further statement on the next. */
  private static final String DECAY =
      "compartment V size=1; species A initialAmount=1; parameter k value=2; reaction r : A > : (times k A)";

  @TempDir Path folder;

  private Run simulate(String text) throws IOException {
    return Run.of(
        "simulate",
        Files.writeString(folder.resolve("m.xml"), text).toString(),
        "--until",
        "1",
        "--every",
        "1");
  }

  private void refused(String text, int line, String words) throws IOException {
    Run run = simulate(text);
    assertEquals(2, run.status(), run.err());
    assertTrue(run.err().contains("m.xml:" + line + ": ") && run.err().contains(words), run.err());
    assertEquals("", run.out());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          2 | Level 2 and 3 | level='3'            | level='1'
          2 | <html>        | (</?)sbml            | $1html
          6 | well-formed   | </kineticLaw>        | </law>
          6 | is fast       | id='r'               | id='r' fast='true'
          6 | kineticLaw    | <kineticLaw>.*Law>   | ""
          4 | 'initialAmmount' | initialAmount     | initialAmmount
          4 | '1,5'         | initialAmount='1'    | initialAmount='1,5'
          4 | true or false | constant='false'     | constant='no'
          4 | hasOnlySubstanceUnits | hasOnly\\S*  | ""
          4 | just one      | initialAmount='1'    | ""
          4 | constant      | constant='false'     | constant='true'
          4 | compartment 'W' | compartment='V'    | compartment='W'
          5 | finite value  | value='2'            | value='INF'
          5 | finite value  | value='2'            | ""
          5 | taken         | id='k'               | id='A'
          6 | species 'B'   | species='A'          | species='B'
          6 | stoichiometry | stoichiometry='1'    | ""
          6 | unknown name 'kk' | <ci> k           | <ci> kk
          6 | <diff>        | <times/>             | <diff/>
          6 | <divide> cannot take 3 | <times/>    | <divide/><cn>1</cn>
          6 | <infinity>    | <ci> k </ci>         | <infinity/>
          6 | bare text     | <ci> k </ci>         | k
          6 | base          | <ci> k </ci>         | <cn base='2'>10</cn>
          7 | algebraicRule | </model>             | <listOfRules><algebraicRule/></listOfRules></model>
          7 | constraint    | </model>             | <listOfConstraints><constraint/></listOfConstraints></model>
          7 | package comp  | </model>             | <listOfSubmodels xmlns='http://www.sbml.org/sbml/level3/version1/comp/version1'/></model>
          """)
  void faultyElements(int line, String words, String pattern, String replacement)
      throws IOException {
    refused(Sbml.of(3, DECAY).replaceAll(pattern, replacement), line, words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          7 | has a delay      | event e : (gt time 1) : A = 1 : delay = 2
          7 | <eq>             | event e : (eq A 0.5) : A = 1
          7 | names no species | event e : (gt time 1) : r = 1
          8 | not persistent   | event e : (lt A 0.5) : A = 1; event f fleeting : (lt A 0.5) : k = 1
          8 | random           | event e : (gt time 1) : A = 1 : priority = 1; event f : (gt time 1) : A = 2 : priority = 1
          7 | varies           | event e : (gt time 1) : A = 1 : priority = A; event f : (gt time 1) : A = 2
          8 | the trigger of   | event e : (gt time 1) : A = 2; event f : (gt time 1) : A = 0; event g : (gt A 1.5) : k = 0
          6 | rateOf           | assignment k : (rateOf A)
          4 | so does a rule   | rate A : 1
          7 | sets already     | initial k : 1; initial k : 2
          5 | itself           | assignment k : r
          3 | itself           | function f x : ($f x); assignment k : ($f 1)
          3 | only its arguments | function f x : (times x A); assignment k : ($f 1)
          7 | takes 1          | function f x : x; assignment k : ($f 1 2)
          5 | must be constant | assignment k : (delay A A)
          """)
  void unsupportedMeanings(int line, String words, String statements) throws IOException {
    refused(Sbml.of(3, DECAY + "; " + statements), line, words);
  }

  /** Were the entity read, the model would be a good one. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "[<!ENTITY rate SYSTEM 'VALUE'>]",
        "SYSTEM 'TYPES'",
        "[<!ENTITY % p SYSTEM 'TYPES'> %p;]"
      })
  void externalEntitiesAreNotResolved(String declaration) throws IOException {
    String value = Files.writeString(folder.resolve("value.txt"), "k").toUri().toString();
    String types =
        Files.writeString(folder.resolve("types.dtd"), "<!ENTITY rate 'k'>").toUri().toString();
    String doctype =
        "<!-- <sbml> -->\n<!DOCTYPE sbml "
            + declaration.replace("VALUE", value).replace("TYPES", types)
            + ">";
    refused(
        Sbml.of(3, DECAY).replace("<ci> k", "<ci> &rate;").replace("<sbml", doctype + "<sbml"),
        3,
        "DOCTYPE");
  }

  @Test
  void whatIsAssumedIsNoted() throws IOException {
    Run run = simulate(Sbml.of(2, DECAY.replace(" size=1", "")));
    assertEquals(0, run.status());
    assertTrue(run.err().contains("m.xml:3: note: the compartment V has no size"), run.err());
  }

  @Test
  void notesAndDrawingsChangeNothingAndMoveNoLine() throws IOException {
    String plain = Sbml.of(3, DECAY);
    String dressed =
        "\r\n"
            + plain
                .replace(
                    "<model id='m'>",
                    "<model id='m' name='a > b' sboTerm='SBO:0000062'><notes><![CDATA[<species>]]>\n<p xmlns='x'>é &lt;</p></notes><!-- <a> -->")
                .replace(
                    "</model>",
                    "<listOfLayouts xmlns='http://www.sbml.org/sbml/level3/version1/layout/version1'/></model>")
                .replace("\n", "\r\n");
    assertEquals(simulate(plain), simulate(dressed));
    refused(dressed.replace("value='2'", "value='two'"), 7, "'two'");
  }
}
