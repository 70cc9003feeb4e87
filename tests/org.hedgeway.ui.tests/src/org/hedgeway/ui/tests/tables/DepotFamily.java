package org.hedgeway.ui.tests.tables;

import java.util.List;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.impl.DynamicEObjectImpl;
import org.eclipse.emf.ecore.impl.EFactoryImpl;
import org.hedgeway.core.InputException;
import org.hedgeway.core.option.Settings;
import org.hedgeway.core.program.StochasticProgram;
import org.hedgeway.model.ProblemFamily;
import org.hedgeway.model.study.Element;
import org.hedgeway.model.study.Problem;
import org.hedgeway.model.study.Sampling;
import org.hedgeway.model.study.Scenario;
import org.hedgeway.model.study.StudyPackage;

/** A family with a metamodel of its own, and no pages and no rules: depots that serve shops. */
public final class DepotFamily implements ProblemFamily {
  private static final EcoreFactory ECORE = EcoreFactory.eINSTANCE;
  private static final EPackage PACKAGE = ECORE.createEPackage();
  private static final EClass PLAN = type("Plan", StudyPackage.Literals.PROBLEM);

  static {
    EClass depot = type("Depot", StudyPackage.Literals.ELEMENT);
    EClass shop = type("Shop", StudyPackage.Literals.ELEMENT);
    EClass visit = type("Visit");
    add(PLAN, "budget", EcorePackage.Literals.EDOUBLE);
    add(PLAN, "depots", depot).setUpperBound(-1);
    add(PLAN, "shops", shop).setUpperBound(-1);
    add(depot, "loadingBays", EcorePackage.Literals.EINT);
    add(depot, "cooled", EcorePackage.Literals.EBOOLEAN);
    add(depot, "tags", EcorePackage.Literals.ESTRING).setUpperBound(-1);
    add(shop, "demand", EcorePackage.Literals.EDOUBLE);
    add(shop, "demandSeries", StudyPackage.Literals.SERIES);
    EReference home = (EReference) add(shop, "homeDepot", depot);
    home.setContainment(false);
    home.setLowerBound(1);
    add(shop, "visits", visit).setUpperBound(-1);
    add(visit, "weekday", EcorePackage.Literals.ESTRING);
    PACKAGE.setName("depots");
    PACKAGE.setNsPrefix("depots");
    PACKAGE.setNsURI("urn:hedgeway:test:depots:1");
    PACKAGE.setEFactoryInstance(
        new EFactoryImpl() {
          @Override
          public EObject create(EClass type) {
            return type == PLAN
                ? new Plan()
                : type == visit ? new DynamicEObjectImpl(type) : new Place(type);
          }
        });
    EPackage.Registry.INSTANCE.put(PACKAGE.getNsURI(), PACKAGE);
  }

  static Problem plan() {
    return new Plan();
  }

  @Override
  public String id() {
    return "test-depots";
  }

  @Override
  public String description() {
    return "Depots that serve shops.";
  }

  @Override
  public boolean accepts(Problem problem) {
    return problem instanceof Plan;
  }

  /** Refuses a negative budget, and has a bug for every other. */
  @Override
  public StochasticProgram compile(Problem problem, Settings settings) {
    if ((Double) problem.eGet(PLAN.getEStructuralFeature("budget")) < 0) {
      throw new InputException("the budget is negative", "Give zero or more.");
    }
    throw new IllegalStateException("a bug");
  }

  private static EClass type(String name, EClass... supertypes) {
    EClass type = ECORE.createEClass();
    type.setName(name);
    type.getESuperTypes().addAll(List.of(supertypes));
    PACKAGE.getEClassifiers().add(type);
    return type;
  }

  private static EStructuralFeature add(EClass owner, String name, EClassifier type) {
    EStructuralFeature feature =
        type instanceof EClass ? ECORE.createEReference() : ECORE.createEAttribute();
    if (feature instanceof EReference reference) {
      reference.setContainment(true);
    }
    feature.setName(name);
    feature.setEType(type);
    owner.getEStructuralFeatures().add(feature);
    return feature;
  }

  private static final class Place extends DynamicEObjectImpl implements Element {
    Place(EClass type) {
      super(type);
    }

    @Override
    public String getId() {
      return (String) eGet(StudyPackage.Literals.ELEMENT__ID);
    }

    @Override
    public void setId(String id) {
      eSet(StudyPackage.Literals.ELEMENT__ID, id);
    }

    @Override
    public String getName() {
      return (String) eGet(StudyPackage.Literals.ELEMENT__NAME);
    }

    @Override
    public void setName(String name) {
      eSet(StudyPackage.Literals.ELEMENT__NAME, name);
    }
  }

  private static final class Plan extends DynamicEObjectImpl implements Problem {
    Plan() {
      super(PLAN);
    }

    @Override
    public String getName() {
      return (String) eGet(StudyPackage.Literals.PROBLEM__NAME);
    }

    @Override
    public void setName(String name) {
      eSet(StudyPackage.Literals.PROBLEM__NAME, name);
    }

    @Override
    @SuppressWarnings("unchecked")
    public EList<Scenario> getScenarios() {
      return (EList<Scenario>) eGet(StudyPackage.Literals.PROBLEM__SCENARIOS);
    }

    @Override
    public Sampling getSampling() {
      return (Sampling) eGet(StudyPackage.Literals.PROBLEM__SAMPLING);
    }

    @Override
    public void setSampling(Sampling sampling) {
      eSet(StudyPackage.Literals.PROBLEM__SAMPLING, sampling);
    }
  }
}
