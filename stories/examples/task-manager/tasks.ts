export const PRIORITIES = ['high', 'medium', 'low'] as const;

export type Priority = (typeof PRIORITIES)[number];

export interface Task {
  id: number;
  title: string;
  priority: Priority;
  isDone: boolean;
}

export type TaskAction =
  | { type: 'add'; title: string; priority: Priority }
  | { type: 'toggle' | 'remove'; id: number }
  | { type: 'clearDone' };

export function reduceTasks(tasks: Task[], action: TaskAction): Task[] {
  switch (action.type) {
    case 'add': {
      const id = Math.max(0, ...tasks.map((task) => task.id)) + 1;
      return [...tasks, { id, title: action.title, priority: action.priority, isDone: false }];
    }
    case 'toggle':
      return tasks.map((task) =>
        task.id === action.id ? { ...task, isDone: !task.isDone } : task,
      );
    case 'remove':
      return tasks.filter((task) => task.id !== action.id);
    case 'clearDone':
      return tasks.filter((task) => !task.isDone);
  }
}

export const FILTERS = {
  All: () => true,
  Open: (task: Task) => !task.isDone,
  Done: (task: Task) => task.isDone,
};

export const ORDERS = {
  Newest: (a: Task, b: Task) => b.id - a.id,
  Priority: (a: Task, b: Task) => PRIORITIES.indexOf(a.priority) - PRIORITIES.indexOf(b.priority),
  Title: (a: Task, b: Task) => a.title.localeCompare(b.title),
};
