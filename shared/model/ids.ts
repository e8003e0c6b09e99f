import { v5 } from 'uuid';

const NAMESPACE = '6f1d3c52-8a47-4e0b-9b55-2d7c1e90a4f3';

/** A UUID that the same parts give on every machine. */
export function derivedId(...parts: (string | number)[]): string {
  return v5(JSON.stringify(parts), NAMESPACE);
}
