package org.prbb.functions;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import net.jafama.StrictFastMath;
import org.prbb.core.RealFunction;
import org.prbb.core.Series;
import org.prbb.functions.BbobInstance.Transformation;

/** BBOB's rugged functions: f3, f4, f15 to f20, f23 and f24. Each 1 − cos is written as a squared sine. */
final class BbobMultimodal {
    private BbobMultimodal() {}

    static RealFunction separableRastrigin(BbobSpace s) {
        return new BbobInstance(
                s.optimum(),
                0,
                new Rastrigin().evaluator(s.n()),
                s.oscillation(),
                s.asymmetry(0.2),
                s.conditioning(10));
    }

    static RealFunction buecheRastrigin(BbobSpace s) {
        double[] optimum = s.optimum();
        Arrays.setAll(optimum, i -> i % 2 == 0 ? Math.abs(optimum[i]) : optimum[i]);
        Transformation skew = z -> {
            for (int i = 0; i < z.length; i += 2) {
                z[i] *= z[i] > 0 ? 10 : 1;
            }
        };
        return new BbobInstance(
                optimum, 100, new Rastrigin().evaluator(s.n()), s.oscillation(), s.conditioning(10), skew);
    }

    static RealFunction rotatedRastrigin(BbobSpace s) {
        Transformation r = s.r();
        ToDoubleFunction<double[]> core = new Rastrigin().evaluator(s.n());
        return new BbobInstance(
                s.optimum(), 0, core, r, s.oscillation(), s.asymmetry(0.2), s.q(), s.conditioning(10), r);
    }

    /** Since 3ᵏ is odd, cos(2π 3ᵏ (z + 1/2)) less its value at 0 is 2 sin²(π 3ᵏ z). */
    static RealFunction weierstrass(BbobSpace s) {
        ToDoubleFunction<double[]> core = z -> {
            double sum = 0;
            for (double variable : z) {
                for (int k = 0, frequency = 1; k < 12; k++, frequency *= 3) {
                    sum += 2 * Waves.sinPiSquared(frequency * variable) / (1 << k);
                }
            }
            double mean = sum / z.length;
            return 10 * mean * mean * mean;
        };
        Transformation r = s.r();
        return new BbobInstance(s.optimum(), 10.0 / s.n(), core, r, s.oscillation(), s.q(), s.conditioning(0.01), r);
    }

    static RealFunction schaffer(BbobSpace s, double condition) {
        ToDoubleFunction<double[]> core = z -> {
            double sum = 0;
            for (int i = 1; i < z.length; i++) {
                double radius = Math.sqrt(z[i - 1] * z[i - 1] + z[i] * z[i]);
                sum += Math.sqrt(radius) * (1 + Waves.sinPiSquared(50 / Math.PI * StrictFastMath.pow(radius, 0.2)));
            }
            double mean = sum / (z.length - 1);
            return mean * mean;
        };
        return new BbobInstance(s.optimum(), 10, core, s.r(), s.asymmetry(0.5), s.q(), s.conditioning(condition));
    }

    static RealFunction griewankRosenbrock(BbobSpace s) {
        Series.Terms rosenbrock = new Rosenbrock().series().get(0).terms();
        double[] terms = new double[s.n() - 1];
        return BbobUnimodal.rotatedRosenbrock(s, z -> {
            rosenbrock.write(z, 0, terms.length, terms);
            double sum = 0;
            for (double term : terms) {
                sum += term / 4000 + 2 * Waves.sinPiSquared(term / (2 * Math.PI));
            }
            return 10 * sum / terms.length;
        });
    }

    static RealFunction schwefel(BbobSpace s) {
        double[] signs = Arrays.stream(s.seed().uniform(s.n()))
                .map(u -> u < 0.5 ? -1 : 1)
                .toArray();
        Transformation coupling = z -> {
            for (int i = z.length - 1; i > 0; i--) {
                z[i] += 0.25 * z[i - 1];
            }
        };
        ToDoubleFunction<double[]> core = z -> {
            double sum = 0;
            for (double variable : z) {
                double x = Schwefel.BEST + 200 * variable;
                sum += Schwefel.term(x) / z.length + BbobInstance.squaredExcess(x, Schwefel.LIMIT);
            }
            return sum / 100;
        };
        return new BbobInstance(
                times(4.2096874637 / 2, signs), 0, core, BbobSpace.scaling(signs), coupling, s.conditioning(10));
    }

    /** The product goes through logarithms, where it cannot overflow and subtracting 1 loses nothing. */
    static RealFunction katsuura(BbobSpace s) {
        double exponent = 10 / StrictMath.pow(s.n(), 1.2);
        ToDoubleFunction<double[]> core = z -> {
            double logarithm = 0;
            for (int i = 0; i < z.length; i++) {
                double teeth = 0;
                for (double scale = 2; scale <= 0x1p32; scale *= 2) {
                    teeth += Math.abs(scale * z[i] - Math.rint(scale * z[i])) / scale;
                }
                logarithm += StrictMath.log1p((i + 1) * teeth);
            }
            return 10 * StrictMath.expm1(exponent * logarithm) / z.length / z.length;
        };
        return new BbobInstance(s.optimum(), 1, core, s.q(), s.conditioning(100), s.r());
    }

    /** Two funnels, at μ₀ and μ₁, under one Rastrigin ripple. The core reads x̂ − μ₀. */
    static RealFunction lunacek(BbobSpace s) {
        double[] signs =
                Arrays.stream(s.seed().normal(s.n())).map(g -> g < 0 ? -1 : 1).toArray();
        double mu0 = 2.5;
        double steepness = 1 - 1 / (2 * Math.sqrt(s.n() + 20) - 8.2);
        double apart = mu0 + Math.sqrt((mu0 * mu0 - 1) / steepness);
        Transformation q = s.q();
        Transformation stretch = s.conditioning(100);
        Transformation r = s.r();
        ToDoubleFunction<double[]> core = z -> {
            double second = 0;
            for (double variable : z) {
                second += (variable + apart) * (variable + apart);
            }
            double sum = Math.min(BbobSpace.squares(z, 0), z.length + steepness * second);
            q.apply(z);
            stretch.apply(z);
            r.apply(z);
            for (double variable : z) {
                sum += 20 * Waves.sinPiSquared(variable);
            }
            return sum;
        };
        return new BbobInstance(times(mu0 / 2, signs), 1e4, core, BbobSpace.scaling(times(2, signs)));
    }

    private static double[] times(double factor, double[] vector) {
        return Arrays.stream(vector).map(x -> factor * x).toArray();
    }
}
