package org.trophos.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;

/** JSBML under OSGi, where it sees only what its manifest imports. */
class SbmlTest {
  private static final String INFLOW =
      """
      <sbml xmlns="http://www.sbml.org/sbml/level2/version4" level="2" version="4"><model>
      <listOfCompartments><compartment id="lake" size="2"/></listOfCompartments>
      <listOfSpecies><species id="x" compartment="lake" initialAmount="1"/></listOfSpecies>
      <listOfReactions><reaction id="inflow">
      <listOfProducts><speciesReference species="x"/></listOfProducts>
      <kineticLaw><math xmlns="http://www.w3.org/1998/Math/MathML">
      <apply><minus/><ci>K</ci><ci>x</ci></apply></math>
      <listOfParameters><parameter id="K" value="3"/></listOfParameters></kineticLaw>
      </reaction></listOfReactions></model></sbml>
      """;

  @Test
  void anSbmlFileOpensAndIsEditedInPlace() throws Exception {
    IFile file = Driver.example("any").getProject().getFile("inflow.xml");
    file.create(INFLOW.getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
    IEditorPart editor = Driver.open(file);
    try {
      Driver.enter("K", "7");
      assertEquals(INFLOW.replace("value=\"3\"", "value=\"7\""), Driver.document(editor).get());
      Driver.assertShows("conclusion", "x = 7");
    } finally {
      Driver.page().closeEditor(editor, false);
      file.delete(true, null);
    }
  }
}
