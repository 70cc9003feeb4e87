package org.hedgeway.cli.internal.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * The runs of a benchmark.
 *
 * @param jobs how many fresh runs go on at a time
 */
record Plan(List<Instance> instances, List<Entrant> entrants, List<Peer> peers, int jobs) {
  private interface Task {
    void run() throws IOException;
  }

  /** Takes the instances in turn. With several jobs, the warm runs come first and run alone. */
  void carryOut(Session session) throws IOException {
    List<Task> alone = new ArrayList<>();
    List<Task> together = jobs == 1 ? alone : new ArrayList<>();
    for (Instance instance : instances) {
      for (Entrant entrant : entrants) {
        (entrant.mode() == Mode.WARM ? alone : together)
            .add(() -> session.measure(instance, entrant, Double.POSITIVE_INFINITY));
      }
      peers.forEach(peer -> together.add(() -> peer.measure(session, instance)));
    }
    for (Task task : alone) {
      task.run();
    }
    if (jobs > 1) {
      runTogether(together);
    }
  }

  private void runTogether(List<Task> tasks) {
    try (ExecutorService pool = Executors.newFixedThreadPool(jobs)) {
      tasks.stream()
          .map(task -> CompletableFuture.runAsync(() -> runUnchecked(task), pool))
          .toList()
          .forEach(CompletableFuture::join);
    }
  }

  private static void runUnchecked(Task task) {
    try {
      task.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
