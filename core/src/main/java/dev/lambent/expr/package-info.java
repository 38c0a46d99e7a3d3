/**
 * The expression language. Plugins compute with {@link dev.lambent.expr.Scalar}, {@link dev.lambent.expr.Vec3} and
 * their kin, which record a graph instead of doing arithmetic. {@link dev.lambent.expr.Programs} turns a graph into
 * the form that backends compile. Every value is an immutable 32-bit float or a tuple of them. Factors that
 * are alike for all pixels may be multiplied with each other first.
 */
package dev.lambent.expr;
