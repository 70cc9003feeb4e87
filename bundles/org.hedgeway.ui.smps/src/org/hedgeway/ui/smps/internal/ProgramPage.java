package org.hedgeway.ui.smps.internal;

import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.swt.widgets.Label;
import org.hedgeway.core.InputException;
import org.hedgeway.smps.internal.family.Core;
import org.hedgeway.smps.internal.family.ProgramRules;
import org.hedgeway.smps.internal.program.Program;
import org.hedgeway.ui.StudyContext;
import org.hedgeway.ui.StudyPage;

/** A page that shows a program only if its arrays fit each other. */
abstract class ProgramPage implements StudyPage {
  final StudyContext context;

  ProgramPage(StudyContext context) {
    this.context = context;
  }

  /** Gives the core to the first consumer, or else to the second why it cannot be shown. */
  void withCore(Consumer<Core> valid, Consumer<String> damaged) {
    Program program = (Program) context.problem();
    try {
      ProgramRules.check(program);
    } catch (InputException e) {
      damaged.accept(sentence(e.fault()) + " " + e.remedy());
      return;
    }
    valid.accept(new Core(program));
  }

  static String sentence(String fault) {
    return Character.toUpperCase(fault.charAt(0)) + fault.substring(1) + ".";
  }

  static void say(Label label, String text) {
    label.setText(LegacyActionTools.escapeMnemonics(text));
    label.requestLayout();
  }
}
