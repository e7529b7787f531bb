import java.util.Optional;
import org.prbb.core.*;

/** A cone with ripples. StrictMath gives the same bits on every machine, and Math.sin does not. */
public record MyFunction(@Parameter(byDefault = "2") double ripple) implements RealFunction {
    @Override
    public double value(double[] x) {
        double sum = 0;
        for (double v : x) {
            sum += Math.abs(v - 1) + Math.abs(ripple * StrictMath.sin(v - 1));
        }
        return sum;
    }

    @Override
    public Bounds bounds(int variable) {
        return new Bounds(-10, 10);
    }

    @Override
    public Optional<Optimum> optimum(int dimension) {
        return Optional.of(Optimum.everywhere(1, dimension, 0));
    }
}
