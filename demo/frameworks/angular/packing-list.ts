import { Component, CUSTOM_ELEMENTS_SCHEMA, DestroyRef, inject, signal } from '@angular/core';
import { FormsModule } from '@angular/forms';
import { observable, onChange } from 'bound-elements';
import { BoundValueAccessor } from 'bound-elements/angular';

const model = observable({ place: 'Oslo', items: [{ name: 'Boots' }] });

@Component({
  selector: 'packing-list',
  imports: [FormsModule, BoundValueAccessor],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <main>
      <section>
        <h2>The elements</h2>
        <bound-form id="trip" [model]="trip()" store="session:angular-trip">
          <form ngNoForm>
            <bound-text-field name="place" label="Place" [disabled]="locked()" />
            <p>Packing for <bound-label path="place" fallback="nowhere" /></p>
            <bound-list path="items">
              <ul>
                <template>
                  <li>
                    <bound-text-field path="name" label="Item" />
                    <button data-bound-action="remove">Remove</button>
                  </li>
                </template>
              </ul>
            </bound-list>
          </form>
        </bound-form>
        <bound-number-field label="Nights" [(ngModel)]="nights" />
        <bound-status-bar for="trip" />
      </section>
      <section>
        <h2>Angular</h2>
        <output>{{ trip().place }}: {{ names() }}</output>
        <label>Destination <input [(ngModel)]="trip().place" /></label>
        <button (click)="trip().items.push({ name: 'Towel' })">Add a towel</button>
        <label><input type="checkbox" [(ngModel)]="locked" /> Locked</label>
        <p>Socks to pack: {{ nights() + 1 }}</p>
        <button (click)="nights.set(7)">Stay a week</button>
      </section>
    </main>
  `,
})
export class PackingList {
  protected readonly trip = signal(model, { equal: () => false });
  protected readonly locked = signal(false);
  protected readonly nights = signal(2);

  constructor() {
    inject(DestroyRef).onDestroy(onChange(model, () => this.trip.set(model)));
  }

  protected names(): string {
    return this.trip()
      .items.map((item) => item.name)
      .join(', ');
  }
}
