import java.util.Arrays;
import java.util.Optional;
import org.prbb.core.*;

/** A cone with ripples. StrictMath gives the same bits on every machine, and Math.sin does not. */
public record MyFunction(@Parameter(byDefault = "2") double ripple) implements RealFunction {
    @Override
    public double value(double[] x) {
        return Arrays.stream(x).reduce(0, (sum, v) -> sum + Math.abs(v) + Math.abs(ripple * StrictMath.sin(v)));
    }

    @Override
    public Bounds bounds(int variable) {
        return new Bounds(-7, 10);
    }

    @Override
    public Optional<Optimum> optimum(int dimension) {
        return Optional.of(Optimum.everywhere(0, dimension, 0));
    }
}
