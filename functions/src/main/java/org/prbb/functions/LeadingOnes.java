package org.prbb.functions;

import java.util.Optional;
import org.prbb.core.About;
import org.prbb.core.BitFunction;
import org.prbb.core.Genome;

/** n − LeadingOnes: the number of bits from the first zero to the end. */
@About("The number of bits from the first zero on (Rudolph 1997)")
public record LeadingOnes() implements BitFunction {
    @Override
    public double value(Genome bits) {
        for (int start = 0; start < bits.length(); start += Long.SIZE) {
            int count = Math.min(Long.SIZE, bits.length() - start);
            long zeros = ~bits.bits(start, count) << (Long.SIZE - count);
            if (zeros != 0) {
                return bits.length() - start - Long.numberOfLeadingZeros(zeros);
            }
        }
        return 0;
    }

    @Override
    public Optional<Genome> optimum(int length) {
        return Optional.of(Genome.parse("1".repeat(length)));
    }
}
