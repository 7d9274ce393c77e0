import { createContext } from 'hook-element';
import { request } from '../network.js';

export interface Movie {
  id: string;
  title: string;
  year: number;
  genre: string;
  minutes: number;
  rating: number;
  overview: string;
  /** An image's address. Without one, the poster is loaded through the service. */
  posterUrl?: string;
}

export interface MoviePage {
  movies: Movie[];
  page: number;
  pageCount: number;
}

export interface MovieService {
  /** Pages count from 1. */
  loadPage(page: number, signal: AbortSignal): Promise<MoviePage>;
  loadPoster(id: string, signal: AbortSignal): Promise<Blob>;
}

export function createMovieService(baseUrl: string): MovieService {
  return {
    loadPage: async (page, signal) =>
      (await request(`${baseUrl}/page-${page}.json`, signal)).json(),
    loadPoster: async (id, signal) =>
      (await request(`${baseUrl}/posters/${id}.svg`, signal)).blob(),
  };
}

/** Where the hooks get their data. Provide another service for another server, or in a test. */
export const Movies = createContext(createMovieService('data/movies'));
