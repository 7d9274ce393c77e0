/** Unlike assignability, this tells `any` from every other type. */
type Equal<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `typeOf(value).is<Expected>()` compiles only if that is exactly the value's type. */
export declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...mismatch: Equal<Actual, Expected> extends true ? [] : [actual: Actual]): void;
};

export interface Todo {
  id: number;
  title: string;
}

typeOf(JSON.parse('1') as number).is<number>();
// @ts-expect-error: any passes for nothing else
typeOf(JSON.parse('1')).is<number>();
// @ts-expect-error: nor does a narrower type
typeOf(1 as const).is<number>();
// @ts-expect-error: nor does never
typeOf(1 as never).is<number>();
