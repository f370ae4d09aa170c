package org.ecoloop.numerics.linear;

/** Arithmetic on plain vectors, and on matrices as arrays of rows. */
public final class Matrices {
  private Matrices() {}

  public static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }

  public static double[] times(double[][] matrix, double[] vector) {
    double[] product = new double[matrix.length];
    for (int i = 0; i < product.length; i++) {
      product[i] = dot(matrix[i], vector);
    }
    return product;
  }

  /** A copy of the rows and columns with these indices. */
  public static double[][] block(double[][] matrix, int[] indices) {
    double[][] block = new double[indices.length][];
    for (int i = 0; i < indices.length; i++) {
      block[i] = new double[indices.length];
      for (int j = 0; j < indices.length; j++) {
        block[i][j] = matrix[indices[i]][indices[j]];
      }
    }
    return block;
  }
}
