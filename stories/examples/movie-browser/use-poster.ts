import { useAsync, useContext, useLayoutEffect, useState } from 'hook-element';
import { Movies } from './movie-service.js';

/** Loads a poster through the service. `url` is for an `<img>`, and is released after use. */
export function usePoster(id: string) {
  const service = useContext(Movies);
  const poster = useAsync(({ signal }) => service.loadPoster(id, signal), [service, id]);
  const [url, setUrl] = useState<string>();

  useLayoutEffect(() => {
    if (!poster.value) return;
    const objectUrl = URL.createObjectURL(poster.value);
    setUrl(objectUrl);
    return () => {
      setUrl(undefined);
      URL.revokeObjectURL(objectUrl);
    };
  }, [poster.value]);

  return { url, isMissing: poster.isFailure };
}
