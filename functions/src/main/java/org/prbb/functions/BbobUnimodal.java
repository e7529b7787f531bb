package org.prbb.functions;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import net.jafama.StrictFastMath;
import org.prbb.core.RealFunction;
import org.prbb.functions.BbobInstance.Transformation;

/** BBOB's bowls, ridges and valleys: f1, f2 and f5 to f14. */
final class BbobUnimodal {
    private BbobUnimodal() {}

    static RealFunction sphere(BbobSpace s) {
        return new BbobInstance(s.optimum(), 0, z -> BbobSpace.squares(z, 0));
    }

    static RealFunction separableEllipsoid(BbobSpace s) {
        return new BbobInstance(s.optimum(), 0, new Ellipsoid().evaluator(s.n()), s.oscillation());
    }

    /** The optimum is a corner, beyond which the function is flat. */
    static RealFunction linearSlope(BbobSpace s) {
        double[] corner =
                Arrays.stream(s.optimum()).map(x -> Math.copySign(5, x)).toArray();
        double[] slopes = Ellipsoid.weights(10, s.n());
        return new BbobInstance(corner, 0, z -> {
            double sum = 0;
            for (int i = 0; i < z.length; i++) {
                sum += slopes[i] * Math.max(0, corner[i] > 0 ? -z[i] : z[i]);
            }
            return sum;
        });
    }

    static RealFunction attractiveSector(BbobSpace s) {
        double[] optimum = s.optimum();
        ToDoubleFunction<double[]> core = z -> {
            double sum = 0;
            for (int i = 0; i < z.length; i++) {
                sum += (z[i] * optimum[i] > 0 ? 1e4 : 1) * z[i] * z[i];
            }
            return StrictFastMath.pow(BbobSpace.oscillate(sum), 0.9);
        };
        return new BbobInstance(optimum, 0, core, s.q(), s.conditioning(10), s.r());
    }

    static RealFunction stepEllipsoid(BbobSpace s) {
        Transformation rotation = s.r();
        Transformation stretch = s.conditioning(100);
        ToDoubleFunction<double[]> core = z -> {
            double slope = Math.abs(z[0]) / 1e4;
            for (int i = 0; i < z.length; i++) {
                z[i] = Math.abs(z[i]) > 0.5 ? Math.floor(0.5 + z[i]) : Math.floor(0.5 + 10 * z[i]) / 10;
            }
            rotation.apply(z);
            stretch.apply(z);
            return 0.1 * Math.max(slope, BbobSpace.squares(z, 0));
        };
        return new BbobInstance(s.optimum(), 1, core, s.q(), s.conditioning(10));
    }

    static RealFunction rosenbrock(BbobSpace s) {
        double[] optimum = Arrays.stream(s.optimum()).map(x -> 0.75 * x).toArray();
        return new BbobInstance(optimum, 0, new Rosenbrock().evaluator(s.n()), BbobUnimodal::intoValley);
    }

    /** The core reads c Q x + 1/2. That is c Q (x − x_opt) + 1, which is exact at the optimum. */
    static RealFunction rotatedRosenbrock(BbobSpace s, ToDoubleFunction<double[]> core) {
        Rotation rotation = s.seed().rotation(s.n());
        double[] halves = new double[s.n()];
        Arrays.fill(halves, 0.5 / valleyScale(s.n()));
        return new BbobInstance(rotation.inverse(halves), 0, core, rotation::apply, BbobUnimodal::intoValley);
    }

    private static void intoValley(double[] z) {
        double scale = valleyScale(z.length);
        for (int i = 0; i < z.length; i++) {
            z[i] = scale * z[i] + 1;
        }
    }

    private static double valleyScale(int n) {
        return Math.max(1, Math.sqrt(n) / 8);
    }

    static RealFunction rotatedEllipsoid(BbobSpace s) {
        return new BbobInstance(s.optimum(), 0, new Ellipsoid().evaluator(s.n()), s.r(), s.oscillation());
    }

    static RealFunction discus(BbobSpace s) {
        return new BbobInstance(
                s.optimum(), 0, z -> 1e6 * z[0] * z[0] + BbobSpace.squares(z, 1), s.r(), s.oscillation());
    }

    static RealFunction bentCigar(BbobSpace s) {
        Transformation r = s.r();
        return new BbobInstance(
                s.secondSeed().point(s.n()), 0, new BentCigar().evaluator(s.n()), r, s.asymmetry(0.5), r);
    }

    static RealFunction sharpRidge(BbobSpace s) {
        ToDoubleFunction<double[]> core = z -> z[0] * z[0] + 100 * Math.sqrt(BbobSpace.squares(z, 1));
        return new BbobInstance(s.optimum(), 0, core, s.q(), s.conditioning(10), s.r());
    }

    static RealFunction differentPowers(BbobSpace s) {
        ToDoubleFunction<double[]> core = z -> {
            double sum = 0;
            for (int i = 0; i < z.length; i++) {
                sum += StrictFastMath.pow(Math.abs(z[i]), 2 + 4.0 * i / (z.length - 1));
            }
            return Math.sqrt(sum);
        };
        return new BbobInstance(s.optimum(), 0, core, s.r());
    }
}
