package org.prbb.functions;

/**
 * The squared sine that the periodic functions are made of. Written as 1 − cos, a term loses its digits near the
 * optimum; written as 2 sin², it keeps them, is never negative and is the same at x and −x.
 */
final class Waves {
    private Waves() {}

    /**
     * sin²(πx) = (1 − cos 2πx) / 2, within 1e-15 relative for any x. It is arithmetic alone, with no table or branch,
     * so every JVM gives the same bits and the JIT can vectorise a loop around it.
     */
    static double sinPiSquared(double x) {
        double r = x - Math.rint(x);
        double s = r * r;
        double s2 = s * s;
        // The Chebyshev interpolant of sin(πr)/r, of degree 8 in s on [0, 1/4], in two chains that run side by side.
        double even = 0.0004662998161898394 + s2 * 7.697826768224191e-07;
        double odd = -0.007370430505916944 + s2 * -2.1903497074626018e-05;
        even = 0.0821458865731029 + s2 * even;
        odd = -0.5992645293189447 + s2 * odd;
        even = 2.5501640398773007 + s2 * even;
        odd = -5.167712780049969 + s2 * odd;
        even = Math.PI + s2 * even;
        double sine = r * (even + s * odd);
        return sine * sine;
    }
}
