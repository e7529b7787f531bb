package org.prbb.core;

/**
 * A string of 1 to 64 bits and the section of a genome that it applies to.
 *
 * @param start the section's first position
 * @param length the number of bits
 * @param bits the string, in the low {@code length} bits, its first bit the highest of them; other bits are ignored
 */
public record Block(int start, int length, long bits) {
    /**
     * A random building block: a length uniform in 1 to {@code maxLength}, a start uniform among the places where it
     * fits, and fair bits.
     */
    public static Block random(Rng random, int genomeLength, int maxLength) {
        int length = random.between(1, maxLength);
        int start = random.nextInt(genomeLength - length + 1);
        return new Block(start, length, random.nextLong());
    }
}
