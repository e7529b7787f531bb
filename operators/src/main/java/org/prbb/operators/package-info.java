/** Mutations: PRBB, the paper's two baselines and the rivals worth comparing with. */
@NullMarked
package org.prbb.operators;

import org.jspecify.annotations.NullMarked;
