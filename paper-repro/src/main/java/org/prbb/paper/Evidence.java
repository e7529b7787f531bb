package org.prbb.paper;

import java.util.List;
import org.prbb.analysis.data.Case;

/** What a rule found in the runs. */
record Evidence(String measured, List<Case> disagreeing, Verdict verdict) {}
