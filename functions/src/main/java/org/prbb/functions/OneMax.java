package org.prbb.functions;

import java.util.Optional;
import org.prbb.core.About;
import org.prbb.core.BitFunction;
import org.prbb.core.Genome;

/** n − OneMax: the number of zeros. */
@About("The number of zeros (Schaffer and Eshelman 1991)")
public record OneMax() implements BitFunction {
    @Override
    public double value(Genome bits) {
        return bits.length() - bits.ones();
    }

    @Override
    public Optional<Genome> optimum(int length) {
        return Optional.of(Genome.parse("1".repeat(length)));
    }
}
