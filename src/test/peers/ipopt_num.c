/* Solves max sum w_i log x_i, Rx <= c with Ipopt and prints "seconds objective status".
 * Input: "m n", m capacities, then per flow "weight hops link...". */
#include <coin/IpStdCInterface.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static int *link_of, *flow_of, entries;
static double *weight;

static Bool objective(Index n, Number *x, Bool fresh, Number *f, UserDataPtr u) {
  *f = 0;
  for (int i = 0; i < n; i++) *f -= weight[i] * log(x[i]);
  return isfinite(*f);
}

static Bool gradient(Index n, Number *x, Bool fresh, Number *g, UserDataPtr u) {
  for (int i = 0; i < n; i++) g[i] = -weight[i] / x[i];
  return TRUE;
}

static Bool loads(Index n, Number *x, Bool fresh, Index m, Number *y, UserDataPtr u) {
  for (int l = 0; l < m; l++) y[l] = 0;
  for (int k = 0; k < entries; k++) y[link_of[k]] += x[flow_of[k]];
  return TRUE;
}

static Bool jacobian(Index n, Number *x, Bool fresh, Index m, Index nnz, Index *row, Index *col,
                     Number *value, UserDataPtr u) {
  for (int k = 0; k < nnz; k++)
    if (value) value[k] = 1;
    else row[k] = link_of[k], col[k] = flow_of[k];
  return TRUE;
}

static Bool hessian(Index n, Number *x, Bool fresh, Number scale, Index m, Number *price,
                    Bool fresh_price, Index nnz, Index *row, Index *col, Number *value,
                    UserDataPtr u) {
  for (int i = 0; i < n; i++)
    if (value) value[i] = scale * weight[i] / (x[i] * x[i]);
    else row[i] = col[i] = i;
  return TRUE;
}

static double *filled(int n, double v) {
  double *a = malloc(n * sizeof *a);
  for (int i = 0; i < n; i++) a[i] = v;
  return a;
}

static double next(void) {
  double v;
  if (scanf("%lf", &v) != 1) fputs("input ends early\n", stderr), exit(2);
  return v;
}

int main(void) {
  int m = next(), n = next(), room = 0;
  double *capacity = filled(m, 0), *users = filled(m, 0), *x = filled(n, INFINITY);
  weight = filled(n, 0);
  for (int l = 0; l < m; l++) capacity[l] = next();
  for (int i = 0; i < n; i++) {
    weight[i] = next();
    for (int hops = next(); hops > 0; hops--) {
      if (entries == room) {
        room = 2 * room + 1024;
        link_of = realloc(link_of, room * sizeof(int));
        flow_of = realloc(flow_of, room * sizeof(int));
      }
      users[link_of[entries] = next()]++;
      flow_of[entries++] = i;
    }
  }
  /* Start strictly feasible: 90% of each flow's smallest equal share. */
  for (int k = 0; k < entries; k++)
    x[flow_of[k]] = fmin(x[flow_of[k]], 0.9 * capacity[link_of[k]] / users[link_of[k]]);

  struct timespec start, end;
  clock_gettime(CLOCK_MONOTONIC, &start);
  IpoptProblem p = CreateIpoptProblem(n, filled(n, 0), filled(n, 2e19), m, filled(m, -2e19), capacity,
                                      entries, n, 0, objective, loads, gradient, jacobian, hessian);
  AddIpoptIntOption(p, "print_level", 0);
  AddIpoptStrOption(p, "sb", "yes");
  AddIpoptStrOption(p, "mu_strategy", "adaptive");
  AddIpoptStrOption(p, "jac_d_constant", "yes");
  AddIpoptNumOption(p, "bound_relax_factor", 0);
  AddIpoptNumOption(p, "bound_push", 1e-8);
  AddIpoptNumOption(p, "tol", 1e-6);
  double f;
  int status = IpoptSolve(p, x, NULL, &f, NULL, NULL, NULL, NULL);
  clock_gettime(CLOCK_MONOTONIC, &end);
  printf("%.4f %.12g %d\n", end.tv_sec - start.tv_sec + 1e-9 * (end.tv_nsec - start.tv_nsec), -f, status);
  return status != 0;
}
