package org.numsim.dual;

/** A program that knows its dual function's second derivative, as Newton's method needs. */
public interface CurvedProgram extends Program {
  /**
   * The dual function's Hessian with its sign changed, A · ∇²f(x)⁻¹ · Aᵀ, leaving out the variables
   * that X holds at a bound. The caller does not write to it.
   */
  double[][] curvature(Point point);
}
