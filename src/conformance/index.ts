export { type Call, type Implementation, recordCase, type Reply, type Slot } from './call.js';
export type {
  Cell, Declaration, Direction, ElementType, Precision, Shape, VectorArgument, VectorCase,
} from './format/case.js';
export { parseVectors } from './format/read.js';
export { formatVectors } from './format/write.js';
export { type Coverage, generateCases, type GenerationOptions, listCoverage } from './generated/index.js';
export { moduleImplementation } from './module.js';
export { formatReport, type ReportFormat } from './report.js';
export { referenceVectorUrls } from './rulebook.js';
export { type CaseResult, type Filter, isIllegalCase, type Report, runVectors, selectCases, type Status } from './run.js';
export type { Failure } from './trial.js';
