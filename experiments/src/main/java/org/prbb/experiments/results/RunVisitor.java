package org.prbb.experiments.results;

import java.io.IOException;

/** Takes a folder's runs one at a time, as text. */
@FunctionalInterface
public interface RunVisitor {
    /** Takes the next run in study order. */
    void visit(RunId id, RunText text) throws IOException;
}
