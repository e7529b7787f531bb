package org.prbb.functions;

import java.util.List;
import org.prbb.core.Dimensions;
import org.prbb.core.FunctionFamily;
import org.prbb.core.RealFunction;
import org.prbb.core.Require;

/**
 * One of the 24 noiseless BBOB functions (Hansen, Finck, Ros and Auger 2009), with the instances of COCO. An instance
 * holds scratch arrays, so it serves one thread.
 */
public final class Bbob implements FunctionFamily {
    /** The number of functions. */
    public static final int COUNT = 24;

    private static final List<String> TITLES = List.of(
            "Sphere",
            "Ellipsoid, separable",
            "Rastrigin, separable",
            "Büche-Rastrigin",
            "Linear slope",
            "Attractive sector",
            "Step ellipsoid",
            "Rosenbrock",
            "Rosenbrock, rotated",
            "Ellipsoid, rotated",
            "Discus",
            "Bent cigar",
            "Sharp ridge",
            "Different powers",
            "Rastrigin, rotated",
            "Weierstrass",
            "Schaffer F7, condition 10",
            "Schaffer F7, condition 1000",
            "Griewank-Rosenbrock",
            "Schwefel",
            "Gallagher, 101 peaks",
            "Gallagher, 21 peaks",
            "Katsuura",
            "Lunacek bi-Rastrigin");

    private final int number;

    private Bbob(int number) {
        this.number = number;
    }

    /** The function with this number, from 1 to 24. */
    public static Bbob of(int number) {
        Require.between("number", number, 1, COUNT);
        return new Bbob(number);
    }

    /** Its name, such as "Rastrigin, separable". */
    public String title() {
        return TITLES.get(number - 1);
    }

    /** From 2, and for a rotated function up to the largest rotation. */
    @Override
    public Dimensions dimensions() {
        boolean rotated = number > 5 && number != 8 && number != 20;
        return rotated ? new Dimensions(2, Rotation.MAX_DIMENSION, 1) : Dimensions.atLeast(2);
    }

    @Override
    public RealFunction instance(int dimension, int instance) {
        Require.between("dimension", dimension, 2, dimensions().max());
        BbobSeed seed = seed(instance);
        BbobSpace space = new BbobSpace(seed, dimension);
        return switch (number) {
            case 1 -> BbobUnimodal.sphere(space);
            case 2 -> BbobUnimodal.separableEllipsoid(space);
            case 3 -> BbobMultimodal.separableRastrigin(space);
            case 4 -> BbobMultimodal.buecheRastrigin(space);
            case 5 -> BbobUnimodal.linearSlope(space);
            case 6 -> BbobUnimodal.attractiveSector(space);
            case 7 -> BbobUnimodal.stepEllipsoid(space);
            case 8 -> BbobUnimodal.rosenbrock(space);
            case 9 -> BbobUnimodal.rotatedRosenbrock(space, new Rosenbrock().evaluator(dimension));
            case 10 -> BbobUnimodal.rotatedEllipsoid(space);
            case 11 -> BbobUnimodal.discus(space);
            case 12 -> BbobUnimodal.bentCigar(space);
            case 13 -> BbobUnimodal.sharpRidge(space);
            case 14 -> BbobUnimodal.differentPowers(space);
            case 15 -> BbobMultimodal.rotatedRastrigin(space);
            case 16 -> BbobMultimodal.weierstrass(space);
            case 17 -> BbobMultimodal.schaffer(space, 10);
            case 18 -> BbobMultimodal.schaffer(space, 1000);
            case 19 -> BbobMultimodal.griewankRosenbrock(space);
            case 20 -> BbobMultimodal.schwefel(space);
            case 21 -> BbobGallagher.of(space, 101, 5, Math.sqrt(1000));
            case 22 -> BbobGallagher.of(space, 21, 4.9, 1000);
            case 23 -> BbobMultimodal.katsuura(space);
            default -> BbobMultimodal.lunacek(space);
        };
    }

    /** A Cauchy number of scale 100, rounded to two decimals and held within ±1000. */
    @Override
    public double offset(int instance) {
        BbobSeed seed = seed(instance);
        double hundredths = 10_000 * seed.normal(1)[0] / seed.plus(1).normal(1)[0];
        return Math.max(-1000, Math.min(1000, Math.floor(hundredths + 0.5) / 100));
    }

    private BbobSeed seed(int instance) {
        Require.between("instance", instance, 1, Integer.MAX_VALUE);
        // f4 and f18 are variants of f3 and f17, and share their seeds.
        int family = number == 4 || number == 18 ? number - 1 : number;
        return new BbobSeed(family + 10_000L * instance);
    }

    @Override
    public String toString() {
        return "bbob-f" + number;
    }
}
