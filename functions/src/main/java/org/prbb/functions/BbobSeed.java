package org.prbb.functions;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The random numbers that define COCO's instances. Every method starts the seed's stream afresh. */
record BbobSeed(long value) {
    private static final long MODULUS = Integer.MAX_VALUE;
    private static final int TABLE = 32;
    private static final int WARM_UP = 8;

    BbobSeed plus(long offset) {
        return new BbobSeed(value + offset);
    }

    /** Numbers in (0, 1) from the minimal standard generator of Park and Miller, with a Bays-Durham shuffle. */
    double[] uniform(int count) {
        PrimitiveIterator.OfLong stream = LongStream.iterate(
                        Math.max(1, value % MODULUS), state -> 16_807 * state % MODULUS)
                .skip(1 + WARM_UP)
                .iterator();
        long[] table = new long[TABLE];
        for (int slot = TABLE - 1; slot >= 0; slot--) {
            table[slot] = stream.nextLong();
        }
        double[] numbers = new double[count];
        long last = table[0];
        for (int i = 0; i < count; i++) {
            int slot = (int) (last / 67_108_865);
            last = table[slot];
            table[slot] = stream.nextLong();
            numbers[i] = (double) last / MODULUS;
        }
        return numbers;
    }

    /** By Box and Muller, with all the radii drawn before the angles. */
    double[] normal(int count) {
        double[] u = uniform(2 * count);
        return IntStream.range(0, count)
                .mapToDouble(i -> Math.sqrt(-2 * StrictMath.log(u[i])) * StrictMath.cos(2 * Math.PI * u[count + i]))
                .toArray();
    }

    /** The numbers from 0 to {@code count} − 1, in the order that sorts as many uniform numbers. */
    int[] permutation(int count) {
        double[] keys = uniform(count);
        return IntStream.range(0, count)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> keys[i]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** A point on a grid in [−4, 4) with no coordinate at 0. */
    double[] point(int dimension) {
        return Arrays.stream(uniform(dimension))
                .map(u -> 8 * Math.floor(1e4 * u) / 1e4 - 4)
                .map(x -> x == 0 ? -1e-5 : x)
                .toArray();
    }

    Rotation rotation(int dimension) {
        return new Rotation(
                dimension, Arrays.stream(normal(dimension * dimension)).iterator()::nextDouble);
    }
}
