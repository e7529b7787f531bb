package org.prbb.benchmarks;

import io.jenetics.Alterer;
import io.jenetics.AltererResult;
import io.jenetics.BitChromosome;
import io.jenetics.BitGene;
import io.jenetics.Genotype;
import io.jenetics.Phenotype;
import io.jenetics.TruncationSelector;
import io.jenetics.engine.Engine;
import io.jenetics.engine.EvolutionResult;
import io.jenetics.util.MSeq;
import io.jenetics.util.RandomRegistry;
import io.jenetics.util.Seq;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** The work in Jenetics, whose population holds the 9 survivors and their 9 offspring together. */
final class JeneticsSearch {
    private JeneticsSearch() {}

    static double run(Work work, long seed, boolean leaping) {
        RandomGenerator random = new SplittableRandom(seed);
        Engine<BitGene, Double> engine = Engine.builder(
                        (Genotype<BitGene> genotype) -> work.fitness(bytes(genotype)),
                        BitChromosome.of(work.length(), 0.5))
                .minimizing()
                .populationSize(2 * Work.MU)
                .offspringFraction(0.5)
                .selector(new TruncationSelector<>())
                .alterers(new Flips(work.rate(), random, leaping))
                .maximalPhenotypeAge(Long.MAX_VALUE)
                .executor(Runnable::run)
                .build();
        return RandomRegistry.with(
                random,
                r -> engine.stream()
                        .limit(Work.BUDGET / Work.MU - 2)
                        .collect(EvolutionResult.toBestPhenotype())
                        .fitness());
    }

    private static byte[] bytes(Genotype<BitGene> genotype) {
        return ((BitChromosome) genotype.chromosome()).toByteArray();
    }

    /**
     * The stock Mutator is slower and searches differently. This one either tosses a coin for each bit, as the other
     * peers do, or leaps from flip to flip by geometric gaps, as a user who has profiled it would.
     */
    private record Flips(double rate, RandomGenerator random, boolean leaping) implements Alterer<BitGene, Double> {
        @Override
        public AltererResult<BitGene, Double> alter(Seq<Phenotype<BitGene, Double>> parents, long generation) {
            MSeq<Phenotype<BitGene, Double>> offspring = MSeq.ofLength(parents.size());
            double scale = -1 / Math.log1p(-rate);
            int flips = 0;
            for (int i = 0; i < parents.size(); i++) {
                byte[] bytes = bytes(parents.get(i).genotype());
                int length = bytes.length * Byte.SIZE;
                for (int bit = next(0, length, scale); bit < length; bit = next(bit + 1, length, scale)) {
                    bytes[bit / Byte.SIZE] ^= (byte) (1 << (bit % Byte.SIZE));
                    flips++;
                }
                offspring.set(
                        i,
                        Phenotype.of(
                                Genotype.of(new BitChromosome(bytes, 0, bytes.length * Byte.SIZE, 0.5)), generation));
            }
            return new AltererResult<>(offspring.toISeq(), flips);
        }

        private int next(int from, int length, double scale) {
            if (leaping) {
                return from + (int) (scale * random.nextExponential());
            }
            int bit = from;
            while (bit < length && random.nextDouble() >= rate) {
                bit++;
            }
            return bit;
        }
    }
}
