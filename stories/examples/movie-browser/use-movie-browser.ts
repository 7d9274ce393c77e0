import { useAsyncPerform, useContext, useEffect, useState } from 'hook-element';
import { Movies, type Movie, type MoviePage, type MovieService } from './movie-service.js';

/** Gives the page after `loaded`, with the movies of all pages so far. */
async function loadAfter(
  service: MovieService,
  loaded: MoviePage | undefined,
  signal: AbortSignal,
) {
  const next = await service.loadPage((loaded?.page ?? 0) + 1, signal);
  return { ...next, movies: [...(loaded?.movies ?? []), ...next.movies], service };
}

/** The view model: all that the browser knows and can do, with no DOM in sight. */
export function useMovieBrowser(firstPage?: MoviePage) {
  const service = useContext(Movies);
  const [selectedId, setSelectedId] = useState<string>();
  const [phase, load] = useAsyncPerform(({ signal }, from: MovieService, loaded?: MoviePage) =>
    loadAfter(from, loaded, signal),
  );

  useEffect(() => {
    if (!firstPage) void load(service);
  }, [load, service, firstPage]);

  // `latest` keeps the list on show while the next page loads or fails.
  const loaded = phase.latest?.service === service ? phase.latest : firstPage;
  const movies = loaded?.movies ?? [];
  const hasMore = !loaded || loaded.page < loaded.pageCount;
  const isLoading = (phase.isPending && !firstPage) || phase.isRunning;

  return {
    movies,
    hasMore,
    isLoading,
    error: phase.error,
    selected: movies.find(({ id }) => id === selectedId),
    select: (movie?: Movie) => setSelectedId(movie?.id),
    /** Loads the next page, which after a failure is the one that failed. */
    async loadMore() {
      if (hasMore && !isLoading) await load(service, loaded);
    },
  };
}
