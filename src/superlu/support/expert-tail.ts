import type { Ref } from '../../core/ref.js';
import type { GlobalLU_t, mem_usage_t, SuperLUStat_t } from '../structs.js';

type TailWithGlu = [Glu: GlobalLU_t | null, mem_usage: mem_usage_t, stat: SuperLUStat_t, info?: Ref<number>];
type TailWithoutGlu = [mem_usage: mem_usage_t, stat: SuperLUStat_t, info?: Ref<number>];

/** The last arguments of `gssvx`: those of SuperLU 5, or those of earlier versions, which lack `Glu`. */
export type ExpertTail = TailWithGlu | TailWithoutGlu;

/** The longer form of either. As `info` is optional, three arguments may be both; the place of `stat` tells. */
export function withGlu(tail: ExpertTail): TailWithGlu {
  const hasGlu = tail.length > 3 || 'utime' in Object(tail[2]);
  return hasGlu ? tail as TailWithGlu : [null, ...tail as TailWithoutGlu];
}
