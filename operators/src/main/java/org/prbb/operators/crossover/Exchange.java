package org.prbb.operators.crossover;

import org.prbb.core.Block;
import org.prbb.core.Child;
import org.prbb.core.Genome;
import org.prbb.core.Rng;

/** The two ways in which crossovers take bits from a mate. */
final class Exchange {
    private Exchange() {}

    /** Takes every second segment between distinct uniform cuts: as many as asked, or as the genome has room for. */
    static void atCuts(Child child, Genome mate, int cuts, Rng random) {
        int from = 0;
        boolean fromMate = false;
        for (int left = Math.min(cuts, child.length() - 1); left > 0; left--) {
            int cut = from + 1 + leastOfDistinct(left, child.length() - 1 - from, random);
            if (fromMate) {
                child.copy(mate, from, cut);
            }
            from = cut;
            fromMate = !fromMate;
        }
        if (fromMate) {
            child.copy(mate, from, child.length());
        }
    }

    /**
     * The least of k distinct uniform numbers in [0, n). It is m or more with probability ∏ (n − j − m)/(n − j) over
     * j &lt; k, and so is the least of independent draws from n, n − 1, … numbers, which needs no memory.
     */
    private static int leastOfDistinct(int k, int n, Rng random) {
        int least = n;
        for (int j = 0; j < k; j++) {
            least = Math.min(least, random.nextInt(n - j));
        }
        return least;
    }

    /** Takes those of the up to 64 bits from {@code start} where the mask, read from its highest bit, has ones. */
    static void byMask(Child child, Genome mate, int start, long mask) {
        int count = Math.min(Long.SIZE, child.length() - start);
        long differing = child.bits(start, count) ^ mate.bits(start, count);
        child.xor(new Block(start, count, differing & (mask >>> (Long.SIZE - count))));
    }
}
