/** The worth of several options over the same samples. Differences are paired, so the luck of a deal cancels. */
export class SampleMeans {
  samples = 0;
  private readonly sums: Float64Array;
  private readonly products: Float64Array;

  constructor(readonly options: number) {
    this.sums = new Float64Array(options);
    this.products = new Float64Array(options * options);
  }

  add(values: ArrayLike<number>): void {
    const { options, sums, products } = this;
    this.samples++;
    for (let a = 0; a < options; a++) {
      sums[a]! += values[a]!;
      for (let b = 0; b < options; b++) products[a * options + b]! += values[a]! * values[b]!;
    }
  }

  mean(option: number): number {
    return this.sums[option]! / this.samples;
  }

  /** The standard error of the difference between two options' means. */
  error(a: number, b: number): number {
    const { options, products, samples } = this;
    const square = products[a * options + a]! - 2 * products[a * options + b]! + products[b * options + b]!;
    const variance = square / samples - (this.mean(a) - this.mean(b)) ** 2;
    return samples < 2 ? Infinity : Math.sqrt(Math.max(0, variance) / (samples - 1));
  }
}
