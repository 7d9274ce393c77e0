// The catalog's own elements. `npm run build` compiles this to dist/examples.js beside it.
import '../stories/examples/api-request/api-request.js';
import '../stories/examples/counter/counter-app.js';
import '../stories/examples/timer/timer-app.js';
import '../stories/examples/todo/todo-app.js';
import './with-source.js';
