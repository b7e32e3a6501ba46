package org.jointdep;

import java.io.IOException;
import java.nio.file.Path;
import org.jointdep.internal.describe.Fields;
import org.jointdep.internal.present.Dialect;
import org.jointdep.internal.present.Presentation;
import org.jointdep.internal.save.SavedFile;

/** The simulated law of the paper's statistic z for independent columns without ties. */
public final class NullQuantiles {
  private final int n;
  private final int d;
  private final long seed;
  private final int permutations;
  private final double[] probabilities;
  private final double[] quantiles;
  private final double sigma;
  private final double simulatedSigma;

  NullQuantiles(
      int n,
      int d,
      long seed,
      int permutations,
      double[] probabilities,
      double[] quantiles,
      double sigma,
      double simulatedSigma) {
    this.n = n;
    this.d = d;
    this.seed = seed;
    this.permutations = permutations;
    this.probabilities = probabilities;
    this.quantiles = quantiles;
    this.sigma = sigma;
    this.simulatedSigma = simulatedSigma;
  }

  /** {@return the number of rows} */
  public int n() {
    return n;
  }

  /** {@return the number of columns} */
  public int d() {
    return d;
  }

  /** {@return the seed} */
  public long seed() {
    return seed;
  }

  /** {@return the number of simulated samples} */
  public int permutations() {
    return permutations;
  }

  /** {@return the probabilities} */
  public double[] probabilities() {
    return probabilities.clone();
  }

  /** {@return the quantiles of |z| at those probabilities} */
  public double[] quantiles() {
    return quantiles.clone();
  }

  /** {@return the exact σ<sub>d</sub>, by which z is scaled} */
  public double sigma() {
    return sigma;
  }

  /**
   * {@return the paper's Monte Carlo σ<sub>d</sub>: the standard deviation of √n · AUK at this n}
   */
  public double simulatedSigma() {
    return simulatedSigma;
  }

  /**
   * Writes the quantiles as one page.
   *
   * @param file where to write; a failure leaves any previous file as it was
   * @throws IOException if the file cannot be written
   */
  public void toHtml(Path file) throws IOException {
    Presentation.save(fields(), Dialect.JAVA, file);
  }

  /**
   * Saves a table or the page, as {@link Result#save(Path)} does.
   *
   * @param file where to write; a failure leaves any previous file as it was
   * @throws IOException if the file cannot be written
   */
  public void save(Path file) throws IOException {
    SavedFile.write(fields(), file);
  }

  /**
   * For the bindings and the command; no part of the Java API.
   *
   * @return everything in this result, by name
   * @hidden
   */
  @SuppressWarnings("InvalidBlockTag")
  public Fields fields() {
    return Fields.of("null_quantiles")
        .integer("n", n)
        .integer("d", d)
        .integer("seed", seed)
        .number("sigma", sigma)
        .number("simulated_sigma", simulatedSigma)
        .integer("permutations", permutations)
        .numbers("probabilities", probabilities())
        .numbers("quantiles", quantiles());
  }
}
