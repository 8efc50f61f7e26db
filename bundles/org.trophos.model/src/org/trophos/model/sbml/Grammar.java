package org.trophos.model.sbml;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The elements and attributes of SBML's core that are read. */
final class Grammar {
  static final String MATH = "math";

  /** These change no equation. SBML converts no units. */
  private static final Set<String> IDLE_ATTRIBUTES =
      words(
          "id metaid name sboTerm constant units substanceUnits spatialSizeUnits timeUnits volumeUnits"
              + " areaUnits lengthUnits extentUnits outside compartmentType speciesType charge reversible"
              + " compartment level version");

  private static final Set<String> IDLE_ELEMENTS =
      words(
          "notes annotation listOfUnitDefinitions listOfCompartmentTypes listOfSpeciesTypes listOfModifiers");

  /** A ! marks what every Level needs, and a 3 what has a default only in Level 2. */
  private static final Map<String, Shape> SHAPES =
      Stream.of(
              "sbml: | model",
              "model: id conversionFactor | listOfFunctionDefinitions listOfCompartments listOfSpecies"
                  + " listOfParameters listOfInitialAssignments listOfRules listOfConstraints listOfReactions listOfEvents",
              "listOfFunctionDefinitions: | functionDefinition",
              "functionDefinition: id! | math!",
              "listOfCompartments: | compartment",
              "compartment: id! size spatialDimensions |",
              "listOfSpecies: | species",
              "species: id! compartment! initialAmount initialConcentration hasOnlySubstanceUnits3"
                  + " boundaryCondition3 constant conversionFactor |",
              "listOfParameters: | parameter",
              "parameter: id! value |",
              "listOfInitialAssignments: | initialAssignment",
              "initialAssignment: symbol! | math!",
              "listOfRules: | assignmentRule rateRule",
              "assignmentRule: variable! | math!",
              "rateRule: variable! | math!",
              "listOfConstraints: |",
              "listOfReactions: | reaction",
              "reaction: id! fast | listOfReactants listOfProducts kineticLaw!",
              "listOfReactants: | speciesReference",
              "listOfProducts: | speciesReference",
              "speciesReference: id species! stoichiometry | stoichiometryMath",
              "stoichiometryMath: | math!",
              "kineticLaw: | math! listOfParameters listOfLocalParameters",
              "listOfLocalParameters: | localParameter",
              "localParameter: id! value |",
              "listOfEvents: | event",
              "event: id useValuesFromTriggerTime3 | trigger! delay priority listOfEventAssignments",
              "trigger: initialValue3 persistent3 | math!",
              "delay: | math!",
              "priority: | math!",
              "listOfEventAssignments: | eventAssignment",
              "eventAssignment: variable! | math!")
          .map(line -> line.split("[:|]", -1))
          .collect(
              Collectors.toMap(
                  parts -> parts[0], parts -> new Shape(words(parts[1]), words(parts[2]))));

  private Grammar() {}

  /** What one element may have, with the marks. */
  record Shape(Set<String> attributes, Set<String> children) {
    boolean reads(String attribute) {
      return Stream.of("", "!", "3").anyMatch(mark -> attributes.contains(attribute + mark));
    }

    boolean holds(String child) {
      return children.contains(child) || children.contains(child + "!");
    }

    Stream<String> neededAttributes(int level) {
      return Stream.concat(
          marked(attributes, "!"), level == 3 ? marked(attributes, "3") : Stream.empty());
    }

    Stream<String> neededChildren() {
      return marked(children, "!");
    }

    private static Stream<String> marked(Set<String> names, String mark) {
      return names.stream()
          .filter(name -> name.endsWith(mark))
          .map(name -> name.replace(mark, ""))
          .sorted();
    }
  }

  static Shape of(String element) {
    return Objects.requireNonNull(SHAPES.get(element));
  }

  static boolean isIdleAttribute(String name) {
    return IDLE_ATTRIBUTES.contains(name);
  }

  static boolean isIdleElement(String name) {
    return IDLE_ELEMENTS.contains(name);
  }

  static Set<String> words(String text) {
    return text.isBlank() ? Set.of() : Set.of(text.strip().split(" "));
  }
}
