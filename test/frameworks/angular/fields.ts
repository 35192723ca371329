import { Component, CUSTOM_ELEMENTS_SCHEMA, inject, signal } from '@angular/core';
import { FormBuilder, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import 'bound-elements';
import { BoundValueAccessor } from 'bound-elements/angular';

const START = {
  text: 'Ada',
  area: 'Notes',
  number: 3,
  date: '2030-01-02',
  check: false,
  toggle: true,
  select: 2,
  combo: 2,
  radio: 1,
  boxes: [1],
  slider: 10,
};

@Component({
  selector: '#app',
  imports: [FormsModule, ReactiveFormsModule, BoundValueAccessor],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <form id="reactive" [formGroup]="group">
      <bound-text-field label="text" formControlName="text" />
      <bound-textarea label="area" formControlName="area" />
      <bound-number-field label="number" formControlName="number" />
      <bound-date-field label="date" formControlName="date" />
      <bound-checkbox label="check" formControlName="check" />
      <bound-switch label="toggle" formControlName="toggle" />
      <bound-select label="select" formControlName="select" [options]="choices" />
      <bound-combobox label="combo" formControlName="combo" [options]="choices" />
      <bound-radio-group label="radio" formControlName="radio" [options]="choices" />
      <bound-checkbox-group label="boxes" formControlName="boxes" [options]="choices" />
      <bound-slider label="slider" formControlName="slider" />
    </form>
    <bound-file-field label="file" [(ngModel)]="file" />
    <form id="driven">
      <bound-text-field label="text" name="text" [(ngModel)]="state().text" [disabled]="locked()" />
      <bound-textarea label="area" name="area" [(ngModel)]="state().area" [disabled]="locked()" />
      <bound-number-field
        label="number"
        name="number"
        [(ngModel)]="state().number"
        [disabled]="locked()"
      />
      <bound-date-field label="date" name="date" [(ngModel)]="state().date" [disabled]="locked()" />
      <bound-checkbox
        label="check"
        name="check"
        [(ngModel)]="state().check"
        [disabled]="locked()"
      />
      <bound-switch
        label="toggle"
        name="toggle"
        [(ngModel)]="state().toggle"
        [disabled]="locked()"
      />
      <bound-select
        label="select"
        name="select"
        [(ngModel)]="state().select"
        [disabled]="locked()"
        [options]="choices"
      />
      <bound-combobox
        label="combo"
        name="combo"
        [(ngModel)]="state().combo"
        [disabled]="locked()"
        [options]="choices"
      />
      <bound-radio-group
        label="radio"
        name="radio"
        [(ngModel)]="state().radio"
        [disabled]="locked()"
        [options]="choices"
      />
      <bound-checkbox-group
        label="boxes"
        name="boxes"
        [(ngModel)]="state().boxes"
        [disabled]="locked()"
        [options]="choices"
      />
      <bound-slider
        label="slider"
        name="slider"
        [(ngModel)]="state().slider"
        [disabled]="locked()"
      />
    </form>
  `,
})
export class Fields {
  readonly choices = [1, 2, 3];
  readonly group = inject(FormBuilder).nonNullable.group({ ...START, boxes: [START.boxes] });
  readonly state = signal({ ...START });
  readonly locked = signal(false);
  readonly file = signal<File | null>(null);
}

const { components } = await bootstrapApplication(Fields);
Object.assign(window, { fields: components[0].instance });
