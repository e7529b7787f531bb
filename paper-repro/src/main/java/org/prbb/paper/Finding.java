package org.prbb.paper;

import java.util.List;
import org.prbb.analysis.data.Case;

/**
 * One claim, judged.
 *
 * @param number from 1 to 10
 * @param claim what the paper says
 * @param rule what we judge it by
 * @param measured what our runs show, with its uncertainty
 */
public record Finding(int number, String claim, String rule, String measured, List<Case> disagreeing, Verdict verdict) {
    /** Copies the list. */
    public Finding {
        disagreeing = List.copyOf(disagreeing);
    }
}
