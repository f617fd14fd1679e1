// Who else has the study open, and where they are.

import { call } from '../api/client';
import { newId } from './values';

export interface Visitor {
  client: string;
  user_id: string;
  user_name: string;
  node: string | null;
  field: string | null;
  is_leaving: boolean;
}

const BEAT = 20_000;
/** A hidden tab's timers run only once a minute. */
const LIFE = 80_000;

export function hueOf({ user_id }: Visitor): number {
  return [...user_id].reduce((sum, letter) => sum * 7 + letter.charCodeAt(0), 0) % 360;
}

export class Presence {
  others: (Visitor & { heard: number })[] = [];
  private readonly client = newId();
  private place: { node?: string; field?: string } = {};
  private timer = 0;
  private isDue = false;
  private isOn = false;

  constructor(
    private readonly study: string,
    private readonly onChange: () => void,
  ) {}

  start(): void {
    this.isOn = true;
    this.announce();
  }

  pause(): void {
    this.isOn = this.isDue = false;
    this.others = [];
    clearTimeout(this.timer);
  }

  leave(): void {
    if (this.isOn) this.post(true);
    this.pause();
  }

  moveTo(node: string | undefined, field: string | undefined): void {
    if (node === this.place.node && field === this.place.field) return;
    this.place = { node, field: field?.slice(0, 200) };
    this.announce();
  }

  hear(visitor: Visitor): void {
    if (visitor.client === this.client) return;
    const at = this.others.findIndex(({ client }) => client === visitor.client);
    // A newcomer knows of nobody.
    if (at < 0 && !visitor.is_leaving) this.announce();
    this.others = this.others.toSpliced(
      at < 0 ? this.others.length : at,
      1,
      ...(visitor.is_leaving ? [] : [{ ...visitor, heard: Date.now() }]),
    );
    this.onChange();
  }

  private announce(): void {
    if (this.isDue || !this.isOn) return;
    this.isDue = true;
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.beat(), 120);
  }

  private beat(): void {
    this.isDue = false;
    this.post(false);
    this.timer = window.setTimeout(() => this.beat(), BEAT);
    const present = this.others.filter(({ heard }) => Date.now() - heard < LIFE);
    if (present.length === this.others.length) return;
    this.others = present;
    this.onChange();
  }

  private post(is_leaving: boolean): void {
    // A cursor that is lost is sent again with the next beat.
    call(
      'POST /api/studies/{study}/presence',
      { study: this.study },
      { client: this.client, ...this.place, is_leaving },
    ).catch(() => undefined);
  }
}
