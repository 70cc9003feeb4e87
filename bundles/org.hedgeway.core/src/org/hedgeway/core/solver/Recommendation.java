package org.hedgeway.core.solver;

/**
 * A solver's bid for a program. {@code auto} takes the highest.
 *
 * @param score 10 for a general method, 50 where its method suits the program's shape, 90 where it
 *     was made for this very structure
 * @param reason a clause that follows "because"
 */
public record Recommendation(int score, String reason) {}
