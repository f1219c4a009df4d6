'use client';
import { useActionState } from 'react';
import { addGuest } from './actions.js';

export default function Page() {
  const [state, action] = useActionState(addGuest, {});
  return (
    <form action={action}>
      <output>{state.guest?.name ?? Object.entries(state.errors ?? {}).join(' ')}</output>
    </form>
  );
}
