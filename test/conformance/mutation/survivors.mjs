// The mutants that the suite does not catch: the fault, the routines, and why.
export const SURVIVORS = [
  [/conjugated/, /_2stage|lacp2|ste(gr|in|mr)/, 'the results that the contract fixes are real'],
  [/conjugated|past the 64th/, /trd_/, 'the band is judged by its eigenvalues; the reflectors are private to the next stage'],
  [/itype = 3/, /gv_2stage/, 'A·B and B·A have the same eigenvalues, and the routine gives no vectors'],
  [/single precision/, /la[gt]2[sdcz]/, 'the results are in single precision'],
  [/single precision/, /t.rfs|trsna/, 'the results are bounds and estimates, or exact in single precision'],
  [/off by 1%/, /lag2$/, 'the results are quotients, whose common factor is free'],
  [/trans = C/, /[sd]larfb/, "LAPACK documents only 'N' and 'T'"],
  [/n = [01]/, /laexc|tgex2/, 'two blocks need at least order 2'],
  [/n = 0/, /tgexc|tgsyl/, 'order 0 is illegal'],
  [/n = 0/, /ge(qr|lq)t3|gesc2|laqtr|latzm/, 'LAPACK does not provide for order 0'],
  [/n = 1/, /disna/, 'the gap of a lone value is the overflow threshold, which is the implementation\'s own'],
  [/without right-hand/, /gels[dsy]|^(ds|zc)..sv/, 'the contract does not say what RANK or ITER is then'],
  [/without right-hand/, /[sd]gtsv$/, 'LAPACK writes past B then'],
  [/workspace query/, /gejsv|gesvj|gesvdq|tgex2/, 'some release of LAPACK has no query for it'],
  [/INFO not set/, /lat2[sc]/, 'LAPACK does not set it either'],
  [/illegal leading dimension/, /stegr/, 'LAPACK reports the position in stemr\'s argument list'],
];
