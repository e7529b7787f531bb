package org.prbb.experiments.check;

import java.util.Optional;

/**
 * One rule of the contract, applied to one subject.
 *
 * @param breach how the rule was broken, with the mend; empty if it held
 */
public record Finding(String subject, String rule, Optional<String> breach) {}
