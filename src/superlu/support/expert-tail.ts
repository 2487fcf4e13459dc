import type { Ref } from '../../core/ref.js';
import { isRef } from '../../core/values.js';
import type { GlobalLU_t, mem_usage_t, SuperLUStat_t } from '../structs.js';

/** @inline */
type TailWithGlu = [Glu: GlobalLU_t | null, mem_usage: mem_usage_t, stat: SuperLUStat_t, info?: Ref<number>];
/** @inline */
type TailWithoutGlu = [mem_usage: mem_usage_t, stat: SuperLUStat_t, info?: Ref<number>];

/** The last arguments of `gssvx`: those of SuperLU 5, or those of earlier versions, which lack `Glu`. */
export type ExpertTail = TailWithGlu | TailWithoutGlu;

/** The longer form of either. As `info` is optional, three arguments may be both; but only `info` is a Ref. */
export function withGlu(tail: ExpertTail): TailWithGlu {
  const third = tail[2];
  return third === undefined || third === null || isRef(third) ? [null, ...tail as TailWithoutGlu] : tail as TailWithGlu;
}
