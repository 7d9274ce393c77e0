import { useCallback, useMemo, useState } from 'hook-element';
import { useDebounce, useLocalStorage } from 'hook-element/recipes';
import { FILTERS, ORDERS, reduceTasks, type Task, type TaskAction } from './tasks.js';

/** Like `useReducer`, with the state in `localStorage`: it survives a reload, and tabs share it. */
export function useTasks(storageKey: string, initialTasks: Task[]) {
  const [tasks, setTasks] = useLocalStorage(storageKey, initialTasks);
  const dispatch = useCallback(
    (action: TaskAction) => setTasks((previous) => reduceTasks(previous, action)),
    [setTasks],
  );
  return [tasks, dispatch] as const;
}

/** The bindings of the search, filter and sort controls, and the tasks that they leave. */
export function useTaskQuery(tasks: Task[], searchDelay: number) {
  const search = useState('');
  const filter = useState<keyof typeof FILTERS>('All');
  const order = useState<keyof typeof ORDERS>('Newest');
  const term = useDebounce(search.value, searchDelay).trim().toLowerCase();

  const matches = useMemo(
    () =>
      tasks
        .filter(FILTERS[filter.value])
        .filter(({ title }) => title.toLowerCase().includes(term))
        .sort(ORDERS[order.value]),
    [tasks, filter.value, order.value, term],
  );

  return { search, filter, order, matches };
}
