import { msg } from '@lit/localize';

/** The guide's steps, in order. */
export const STEPS = [
  { id: 'way', name: () => msg('Way in'), heading: () => msg('What do you have?') },
  { id: 'wifi', name: () => msg('Wi-Fi'), heading: () => msg('Your Wi-Fi') },
  { id: 'time', name: () => msg('Clock'), heading: () => msg('Your time zone') },
  { id: 'picture', name: () => msg('Picture'), heading: () => msg('A first picture') },
  {
    id: 'start',
    name: () => msg('Spin', { desc: 'The last step: start the motor' }),
    heading: () => msg('Now start it'),
  },
] as const;

export type StepId = (typeof STEPS)[number]['id'];
