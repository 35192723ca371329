// Vite has no Angular compiler, so the browser compiles. With the Angular CLI, leave this line out.
import '@angular/compiler';
import { bootstrapApplication } from '@angular/platform-browser';
import { PackingList } from './packing-list.js';

await bootstrapApplication(PackingList);
