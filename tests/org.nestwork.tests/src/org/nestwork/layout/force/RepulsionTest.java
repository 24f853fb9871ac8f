package org.nestwork.layout.force;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepulsionTest {
  @ParameterizedTest
  @CsvSource({"0, 1e-6", "0.5, 0.01", "1, 0.04"})
  void staysCloseToTheSumOverAllPairs(double theta, double tolerance) {
    int size = 600;
    Random random = new Random(1);
    double[] x = random.doubles(size).map(r -> 1000 * r * r).toArray();
    double[] y = random.doubles(size, 0, 1000).toArray();
    double[] mass = random.doubles(size, 1, 9).toArray();
    Forces forces = new Forces(size);
    new Repulsion(mass, 2, theta).compute(x, y, forces);
    double error = 0;
    double total = 0;
    for (int v = 0; v < size; v++) {
      double exact = 0;
      for (int w = 0; w < size; w++) {
        exact +=
            w == v
                ? 0
                : 2
                    * mass[v]
                    * mass[w]
                    * (x[v] - x[w])
                    / Math.pow(Math.hypot(x[v] - x[w], y[v] - y[w]), 2);
      }
      error += Math.abs(forces.x()[v] - exact);
      total += Math.abs(exact);
    }
    assertEquals(0, error / total, tolerance);
  }
}
