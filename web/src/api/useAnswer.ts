// Hooks by which a component asks the server and keeps the answer.

import { useEffect, useState } from 'react';

import { type Answer, type Params, type Route, call, messageOf } from './client';

export interface Loaded<T> {
  data?: T;
  problem?: string;
  isLoading: boolean;
  reload: () => void;
}

/** Asks nothing without `params`. A new `stamp` asks again, and the old answer stays until the new one is in. */
export function useAnswer<R extends Route>(
  route: R,
  params: Params<R> | undefined,
  stamp: string | number = 0,
  body?: Parameters<typeof call<R>>[2],
): Loaded<Answer<R>> {
  const [round, setRound] = useState(0);
  const [state, setState] = useState<{
    question: string;
    turn: string;
    data?: Answer<R>;
    problem?: string;
  }>();
  const question = params ? JSON.stringify(params) : '';
  const sent = JSON.stringify([body]);
  const turn = `${stamp} ${round} ${sent}`;
  useEffect(() => {
    if (!question) return;
    let isWanted = true;
    const [content] = JSON.parse(sent) as [typeof body | null];
    call(route, JSON.parse(question) as Params<R>, content ?? undefined).then(
      (data) => isWanted && setState({ question, turn, data }),
      (error) => isWanted && setState({ question, turn, problem: messageOf(error) }),
    );
    return () => {
      isWanted = false;
    };
  }, [route, question, sent, turn]);
  const known = state?.question === question ? state : undefined;
  return {
    data: known?.data,
    problem: known?.problem,
    isLoading: !!question && known?.turn !== turn,
    reload: () => setRound((old) => old + 1),
  };
}

/** The value once it has stood still for a while. */
export function useSettled<T>(value: T, milliseconds: number): T {
  const [settled, setSettled] = useState(value);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(value), milliseconds);
    return () => clearTimeout(timer);
  }, [value, milliseconds]);
  return settled;
}
