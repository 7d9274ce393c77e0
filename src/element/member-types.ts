import type { PropertyType, ValueOf } from './property-types.js';

/** The type of each event's `detail`, or `null` for an event without one. */
export type EventDeclarations = Readonly<Record<string, PropertyType | null>>;

/** Each method as `Function`, or as `Function as PropertyType<(at: number) => void>`. */
export type MethodDeclarations = Readonly<Record<string, PropertyType>>;

export declare const eventDetails: unique symbol;
export declare const handleType: unique symbol;

/** What an element that declares events adds to `HTMLElement`'s listeners. */
export interface WithEvents<Details> {
  /** Only in the type, for `useEvent`. */
  readonly [eventDetails]?: Details;
  addEventListener<Type extends keyof Details>(
    type: Type,
    listener: (this: this, event: CustomEvent<Details[Type]>) => unknown,
    options?: boolean | AddEventListenerOptions,
  ): void;
  removeEventListener<Type extends keyof Details>(
    type: Type,
    listener: (this: this, event: CustomEvent<Details[Type]>) => unknown,
    options?: boolean | EventListenerOptions,
  ): void;
}

export type EventMembers<E> = [keyof E] extends [never]
  ? unknown
  : WithEvents<{ [Type in keyof E]: E[Type] extends null ? null : ValueOf<E[Type]> }>;

export interface WithHandle<Methods> {
  /** Only in the type, for `useImperativeHandle`, which may give other members too. */
  readonly [handleType]?: Partial<Methods> & object;
}

type Methods<M> = { -readonly [Name in keyof M]: ValueOf<M[Name]> };

export type MethodMembers<M> = [keyof M] extends [never]
  ? unknown
  : Methods<M> & WithHandle<Methods<M>>;
