/* Debian's SuperLU behind flat argument lists. `type` is a Dtype; the four precisions differ only in their pointers. */
#include <superlu/slu_ddefs.h>

extern void sgssv(), cgssv(), zgssv(), sgssvx(), cgssvx(), zgssvx();
extern void sgsisx(), cgsisx(), zgsisx(), sgstrs(), cgstrs(), zgstrs();

/* Solves with the default options, in place. Returns INFO, and stores the entries of L + U. */
int flat_gssv(int type, int n, int *colptr, int *rowind, void *values, void *b, double *entries) {
  void (*drivers[])() = { sgssv, dgssv, cgssv, zgssv };
  NCformat a = { colptr[n], values, rowind, colptr };
  DNformat rhs = { n, b };
  SuperMatrix A = { SLU_NC, type, SLU_GE, n, n, &a }, B = { SLU_DN, type, SLU_GE, n, 1, &rhs }, L, U;
  superlu_options_t options;
  SuperLUStat_t stat;
  int info, *orders = malloc(2 * n * sizeof(int));

  set_default_options(&options);
  StatInit(&stat);
  drivers[type](&options, &A, orders, orders + n, &L, &U, &B, &stat, &info);
  if (info >= 0 && info <= n) {
    *entries = (double) ((SCformat *) L.Store)->nnz + ((NCformat *) U.Store)->nnz - n;
    Destroy_SuperNode_Matrix(&L);
    Destroy_CompCol_Matrix(&U);
  }
  StatFree(&stat);
  free(orders);
  return info;
}

/* Writes L, less its diagonal, and U into one dense matrix of zeros. */
static void spread(SuperMatrix *L, SuperMatrix *U, char *dense) {
  SCformat *l = L->Store;
  NCformat *u = U->Store;
  size_t size = (size_t[]) { 4, 8, 8, 16 }[L->Dtype];
  for (int j = 0; j < L->ncol; j++, dense += L->nrow * size) {
    int *rows = l->rowind + l->rowind_colptr[l->sup_to_col[l->col_to_sup[j]]];
    for (int p = l->nzval_colptr[j]; p < l->nzval_colptr[j + 1]; p++) memcpy(dense + *rows++ * size, (char *) l->nzval + p * size, size);
    for (int p = u->colptr[j]; p < u->colptr[j + 1]; p++) memcpy(dense + u->rowind[p] * size, (char *) u->nzval + p * size, size);
  }
}

/* `choices` has Fact, Equil, ColPerm, Trans, IterRefine and SymmetricMode. The factors stay for a call that reuses them. */
int flat_gssvx(int type, int *choices, double threshold, int storage, int n, int *pointers, int *indices, void *values,
               int *perm_c, int *perm_r, int *etree, char *equed, void *R, void *C, int nrhs, void *b, void *x,
               void *growth, void *rcond, void *ferr, void *berr, void *factors) {
  void (*drivers[])() = { sgssvx, dgssvx, cgssvx, zgssvx };
  static SuperMatrix L, U;
  static GlobalLU_t Glu;
  NCformat a = { pointers[n], values, indices, pointers };
  DNformat rhs = { n, b }, solution = { n, x };
  SuperMatrix A = { storage, type, SLU_GE, n, n, &a };
  SuperMatrix B = { SLU_DN, type, SLU_GE, n, nrhs, &rhs }, X = { SLU_DN, type, SLU_GE, n, nrhs, &solution };
  superlu_options_t options;
  SuperLUStat_t stat;
  mem_usage_t memory;
  int info;

  set_default_options(&options);
  options.Fact = choices[0];
  options.Equil = choices[1];
  options.ColPerm = choices[2];
  options.Trans = choices[3];
  options.IterRefine = choices[4];
  options.SymmetricMode = choices[5];
  options.DiagPivotThresh = threshold;
  options.PivotGrowth = options.ConditionNumber = YES;
  StatInit(&stat);
  drivers[type](&options, &A, perm_c, perm_r, etree, equed, R, C, &L, &U, NULL, 0, &B, &X, growth, rcond, ferr, berr,
                &Glu, &memory, &stat, &info);
  if (factors && info >= 0) spread(&L, &U, factors);
  StatFree(&stat);
  return info;
}

static SuperMatrix keptL, keptU;
static int *keptOrders;

/* Keeps the factors for flat_gstrs: complete ones, or those of gsisx without a row permutation. Returns the entries of L + U. */
double flat_factor(int type, int incomplete, int n, int *colptr, int *rowind, void *values) {
  void (*drivers[][4])() = { { sgssvx, dgssvx, cgssvx, zgssvx }, { sgsisx, dgsisx, cgsisx, zgsisx } };
  NCformat a = { colptr[n], values, rowind, colptr };
  DNformat none = { n, NULL };
  SuperMatrix A = { SLU_NC, type, SLU_GE, n, n, &a }, B = { SLU_DN, type, SLU_GE, n, 0, &none };
  superlu_options_t options;
  SuperLUStat_t stat;
  GlobalLU_t Glu;
  mem_usage_t memory;
  double unused[2];
  char equed[1];
  int info;

  if (keptOrders) {
    Destroy_SuperNode_Matrix(&keptL);
    Destroy_CompCol_Matrix(&keptU);
  }
  int *p = keptOrders = realloc(keptOrders, 3 * n * sizeof(int));
  (incomplete ? ilu_set_default_options : set_default_options)(&options);
  options.Equil = NO;
  options.RowPerm = NOROWPERM;
  StatInit(&stat);
  if (incomplete) drivers[1][type](&options, &A, p, p + n, p + 2 * n, equed, NULL, NULL, &keptL, &keptU, NULL, 0, &B, &B,
                                   unused, unused, &Glu, &memory, &stat, &info);
  else drivers[0][type](&options, &A, p, p + n, p + 2 * n, equed, NULL, NULL, &keptL, &keptU, NULL, 0, &B, &B,
                        unused, unused, unused, unused, &Glu, &memory, &stat, &info);
  StatFree(&stat);
  return (double) ((SCformat *) keptL.Store)->nnz + ((NCformat *) keptU.Store)->nnz - n;
}

void flat_gstrs(int trans, int nrhs, void *b) {
  void (*solvers[])() = { sgstrs, dgstrs, cgstrs, zgstrs };
  static SuperLUStat_t stat;
  int info, n = keptL.ncol;
  DNformat rhs = { n, b };
  SuperMatrix B = { SLU_DN, keptL.Dtype, SLU_GE, n, nrhs, &rhs };

  if (!stat.ops) StatInit(&stat);
  solvers[keptL.Dtype](trans, &keptL, &keptU, keptOrders, keptOrders + n, &B, &stat, &info);
}
