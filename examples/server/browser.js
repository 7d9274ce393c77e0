import 'hook-element/hydrate';
import '../../stories/examples/movie-browser/movie-browser.ts';
import '../../stories/examples/sign-up/sign-up-form.ts';
