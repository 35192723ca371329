/** An item as the server has it. */
export interface ItemData {
  id: number;
  code: string;
  name: string;
  categoryId: string;
  qty: number;
  price: number;
  photoUrl: string;
}

export class Item implements ItemData {
  /** Zero until the server has it. */
  id = 0;
  code = '';
  name = '';
  categoryId = '';
  qty = 0;
  price = 0;
  photoUrl = '';
  /** A new photo, which the dialog uploads. */
  photo: File | null = null;

  get worth(): number {
    return this.qty * this.price;
  }

  get isLow(): boolean {
    return this.qty < 10;
  }

  get editLabel(): string {
    return `Edit ${this.name}`;
  }

  get deleteLabel(): string {
    return `Delete ${this.name}`;
  }
}
