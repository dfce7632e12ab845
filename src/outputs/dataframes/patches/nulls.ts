// danfo's `tensor` takes null for 0. Here it is NaN.
import type { DanfoBundle, Frame, Method } from '../danfo-bundle';
import { isMissing } from '../missing-values';
import { fitsInt32 } from './dtypes';

const nullsToNaN = (value: unknown): unknown =>
  Array.isArray(value) ? value.map(nullsToNaN) : Number(value ?? Number.NaN);

/** Whether a tensor of the Series' own dtype can hold its values. A large integer would wrap in int32. */
function fitsOwnDtype({ $dtypes: [dtype], $data: values }: Frame): boolean {
  if (dtype === 'string') return true;
  return dtype === 'int32' && !values.some(isMissing) && values.every(fitsInt32);
}

export function patchTensors({ BaseFrame }: DanfoBundle): void {
  const frame = BaseFrame.prototype;
  // The prototype that frames and Series share.
  const ndFrame = Object.getPrototypeOf(frame);
  const getTensor = Object.getOwnPropertyDescriptor(ndFrame, 'tensor')?.get as Method;

  Object.defineProperty(ndFrame, 'tensor', {
    get(this: Frame): unknown {
      if (this.$isSeries && fitsOwnDtype(this)) return getTensor.call(this);

      const floatView = Object.create(this, {
        $data: { value: nullsToNaN(this.$data) },
        $dtypes: { value: ['float32'] },
      });
      return getTensor.call(floatView);
    },
  });
}
