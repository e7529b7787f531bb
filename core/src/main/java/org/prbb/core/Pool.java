package org.prbb.core;

import java.util.Arrays;
import java.util.function.Supplier;

/** A run's genomes, reused as soon as nothing holds them, so that the loop allocates nothing. */
final class Pool {
    private final Supplier<Child> factory;
    private Child[] free = new Child[8];
    private int size;

    Pool(Supplier<Child> factory) {
        this.factory = factory;
    }

    /** A child with any contents, held once. */
    Child take() {
        Child child = size == 0 ? factory.get() : free[--size];
        child.holds = 1;
        return child;
    }

    /** A copy of the parent that may be changed, held once. */
    Child open(Child parent) {
        Child child = take();
        child.inherit(parent);
        child.open = true;
        return child;
    }

    Child hold(Child child) {
        child.holds++;
        return child;
    }

    void release(Child child) {
        if (--child.holds == 0) {
            if (size == free.length) {
                free = Arrays.copyOf(free, 2 * size);
            }
            free[size++] = child;
        }
    }
}
