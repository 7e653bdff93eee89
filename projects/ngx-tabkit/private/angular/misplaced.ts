/** Throws for a part that is not where it must be. `place` says where, as in "on a trigger". */
export function misplaced(part: string, place: string): never {
  throw new Error(`ngx-tabkit: ${part} must be ${place}. Declare it there.`);
}
