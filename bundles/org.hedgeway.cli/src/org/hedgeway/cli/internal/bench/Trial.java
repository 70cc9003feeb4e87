package org.hedgeway.cli.internal.bench;

import com.google.gson.JsonObject;
import java.io.IOException;
import org.hedgeway.core.run.Request;

/** A way to solve an instance once. */
interface Trial {
  /** Returns the object that {@code solve --json} prints. */
  JsonObject solve(Instance instance, Request request) throws RunFailure, IOException;

  /** What sets its times apart from those of other trials. */
  String conditions();
}
