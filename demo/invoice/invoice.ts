import { defineTypes } from 'bound-elements';

export class Line {
  product = '';
  quantity: number | null = 1;
  price: number | null = null;

  /** In whole cents, so that the shown lines add up to the total. */
  get total(): number {
    const cents = (this.quantity ?? 0) * (this.price ?? 0) * 100;
    // In binary, 1.005 is a little less than that, and would be rounded down.
    return Math.round(Number(cents.toPrecision(15))) / 100;
  }
}

export class Invoice {
  customer = { name: '', email: '' };
  due: string | null = null;
  lines: Line[] = [];
  note = '';
  /** In the model, the wizard's step is part of the draft. */
  step = 0;

  get total(): number {
    return this.lines.reduce((sum, line) => sum + line.total, 0);
  }

  /** A name of spaces becomes an empty one, which `required` refuses. */
  trim(): void {
    this.customer.name = this.customer.name.trim();
    for (const line of this.lines) line.product = line.product.trim();
  }
}

defineTypes(Invoice, { lines: () => new Line() });

/** What a submit hands over is a plain copy, which has no getters. */
export type InvoiceData = Omit<Invoice, 'lines' | 'total' | 'trim'> & {
  lines: Omit<Line, 'total'>[];
};
