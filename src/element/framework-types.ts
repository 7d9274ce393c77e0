// What a framework's templates may give an element, read from the element's own type.
import type { FormMembers } from './form-members.js';
import type { HookElement } from './hook-element.js';
import type { eventDetails, handleType } from './member-types.js';

/** Unlike assignability, this comparison sees `readonly`. */
type IsSame<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

type Writable<E, Name extends keyof E> = Name extends unknown
  ? IsSame<Pick<E, Name>, Readonly<Pick<E, Name>>> extends true
    ? never
    : Name
  : never;

/** What `E` keeps under one of the keys that exist only in types. */
type Marked<E, Key> = Key extends keyof E ? NonNullable<E[Key]> : unknown;

type MethodName<E> = keyof Marked<E, typeof handleType> | 'checkValidity' | 'reportValidity';

type PropertyName<E> = Writable<E, Exclude<keyof E & string, keyof HookElement | MethodName<E>>>;

/** A control's `form` gives an element, but takes an id. */
type FormId<E> = E extends Pick<FormMembers, 'form'> ? { form?: string | undefined } : unknown;

/** The properties that the element `E` adds to `HTMLElement`, each optional. */
export type ElementProperties<E> = {
  [Name in keyof E as Name & PropertyName<E>]?: E[Name] | undefined;
} & FormId<E>;

type Details<E> = Marked<E, typeof eventDetails>;

/** The `events` that the element `E` declares, each with the type of its event object. */
export type ElementEvents<E> = {
  [Type in keyof Details<E> & string]: CustomEvent<Details<E>[Type]>;
};
