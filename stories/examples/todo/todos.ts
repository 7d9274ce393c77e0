import { createContext, type Binding } from 'hook-element';

export interface Todo {
  id: number;
  text: string;
  isDone: boolean;
}

/** A binding, so that whoever can read the list can change it too. */
export const Todos = createContext<Binding<Todo[]>>();
Todos.displayName = 'Todos';

let lastId = 0;

export const createTodo = (text: string): Todo => ({ id: ++lastId, text, isDone: false });
