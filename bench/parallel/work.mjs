// The work that every contender does.

/** Stirs 32 bits for as many rounds as it is given. */
export function stir(rounds) {
  let state = rounds | 1;
  for (let round = 0; round < rounds; round++) {
    state = (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) + round) | 0;
  }
  return state & 0xffff;
}

/** Gives 1 or 0. Its remainders are slower if it is handed its integers as doubles. */
export function isPrime(n) {
  for (let divisor = 2; divisor * divisor <= n; divisor++) if (n % divisor === 0) return 0;
  return n > 1 ? 1 : 0;
}

/** Each gives a number, to be summed. */
export const work = { stir, isPrime };

export const sumBatch = ({ job, batch }) => batch.reduce((total, n) => total + work[job](n), 0);
