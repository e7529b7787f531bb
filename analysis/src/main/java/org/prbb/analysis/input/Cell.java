package org.prbb.analysis.input;

import org.prbb.analysis.data.Case;

/** An algorithm on a case. */
record Cell(Case problem, String algorithm) {
    @Override
    public String toString() {
        return Labels.quote(algorithm) + " on " + problem;
    }
}
