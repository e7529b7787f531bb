package org.prbb.experiments.engine;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.prbb.core.RealFunction;
import org.prbb.core.Rng;

/** The paper's algorithm on arrays of booleans, with a full evaluation of everything: the engine's reference. */
final class NaiveSearch {
    private static final int POPULATION = 9;

    private final RealFunction function;
    private final int variables;
    private final int bits;
    private final int length;
    private final int budget;
    private final Rng random;
    private final boolean[][] genomes = new boolean[POPULATION][];
    private final double[] fitness = new double[POPULATION];
    private int evaluations;
    private int generation;
    private double bestFitness = Double.POSITIVE_INFINITY;
    String best = "";
    final List<String> improvements = new ArrayList<>();

    NaiveSearch(RealFunction function, int variables, int bits, int budget, long seed) {
        this.function = function;
        this.variables = variables;
        this.bits = bits;
        this.budget = budget;
        length = variables * bits;
        random = Rng.of(seed);
        for (int slot = 0; slot < POPULATION; slot++) {
            genomes[slot] = new boolean[length];
            long word = 0;
            for (int i = 0; i < length; i++) {
                word = i % 64 == 0 ? random.nextLong() : word << 1;
                genomes[slot][i] = word < 0;
            }
            fitness[slot] = evaluate(genomes[slot]);
        }
    }

    void run(Consumer<NaiveSearch> operator) {
        while (evaluations < budget) {
            generation++;
            operator.accept(this);
        }
    }

    void prbb() {
        for (int slot = 0; slot < POPULATION; slot++) {
            boolean[] parent = genomes[slot];
            int size = 1 + random.nextInt(bits);
            int start = random.nextInt(length - size + 1);
            long string = random.nextLong();
            for (char logic : "&|^".toCharArray()) {
                boolean[] child = parent.clone();
                for (int i = 0; i < size; i++) {
                    boolean own = parent[start + i];
                    boolean bit = (string >>> (size - 1 - i) & 1) == 1;
                    child[start + i] = logic == '&' ? own && bit : logic == '|' ? own || bit : own != bit;
                }
                offer(child);
            }
        }
    }

    void singlePoint(int percent) {
        for (int point = 0; point < points(percent); point++) {
            boolean[] child = genomes[random.nextInt(POPULATION)].clone();
            child[random.nextInt(length)] ^= true;
            offer(child);
        }
    }

    void multipoint(int percent) {
        for (int left = points(percent); left > 0; ) {
            int count = 1 + random.nextInt(Math.min(left, length));
            boolean[] child = genomes[random.nextInt(POPULATION)].clone();
            boolean[] flips = count == 1 || count <= variables / 2 ? few(count) : many(count);
            for (int i = 0; i < length; i++) {
                child[i] ^= flips[i];
            }
            offer(child);
            left -= count;
        }
    }

    private int points(int percent) {
        return Math.max(1, (percent * length * POPULATION + 50) / 100);
    }

    private boolean[] few(int count) {
        boolean[] chosen = new boolean[length];
        while (ones(chosen) < count) {
            chosen[random.nextInt(length)] = true;
        }
        return chosen;
    }

    /** Independent bits at a density in sixteenths, and then single corrections, two to a random number. */
    private boolean[] many(int count) {
        int wanted = Math.min(count, length - count);
        int sixteenths =
                Math.max(0, 16 * (wanted - (1 << (BigInteger.valueOf(wanted).bitLength() / 2)))) / length;
        boolean[] chosen = new boolean[length];
        for (int start = 0; start < length && sixteenths > 0; start += 64) {
            for (int digit = 0; digit < 4; digit++) {
                long fair = random.nextLong();
                for (int i = start; i < Math.min(length, start + 64); i++) {
                    boolean bit = fair << (i - start) < 0;
                    chosen[i] = (sixteenths >> digit & 1) == 1 ? chosen[i] || bit : chosen[i] && bit;
                }
            }
        }
        boolean adding = ones(chosen) < wanted;
        while (ones(chosen) != wanted) {
            long draw = random.nextLong();
            for (long half : new long[] {draw >>> 32, draw & 0xffffffffL}) {
                if (ones(chosen) != wanted && half * length % (1L << 32) >= (1L << 32) % length) {
                    chosen[(int) ((half * length) >>> 32)] = adding;
                }
            }
        }
        for (int i = 0; i < length; i++) {
            chosen[i] ^= wanted != count;
        }
        return chosen;
    }

    private static int ones(boolean[] genome) {
        int ones = 0;
        for (boolean bit : genome) {
            ones += bit ? 1 : 0;
        }
        return ones;
    }

    private void offer(boolean[] child) {
        if (evaluations == budget) {
            return;
        }
        double value = evaluate(child);
        int worst = 0;
        for (int slot = 0; slot < POPULATION; slot++) {
            worst = fitness[slot] > fitness[worst] ? slot : worst;
        }
        if (value < fitness[worst]) {
            genomes[worst] = child;
            fitness[worst] = value;
        }
    }

    private double evaluate(boolean[] genome) {
        double[] x = new double[variables];
        double top = Math.scalb(1.0, bits) - 1;
        for (int v = 0; v < variables; v++) {
            double code = 0;
            for (int i = 0; i < bits; i++) {
                code = 2 * code + (genome[v * bits + i] ? 1 : 0);
            }
            double limit = function.bounds(v).high();
            x[v] = code == 0 ? -limit : code == top ? limit : (2 * code - top) * (limit / top);
        }
        double value = function.value(x);
        evaluations++;
        if (value < bestFitness) {
            bestFitness = value;
            best = IntStream.range(0, length)
                    .mapToObj(i -> genome[i] ? "1" : "0")
                    .collect(Collectors.joining());
            improvements.add(evaluations + " " + generation + " " + value);
        }
        return value;
    }
}
