// eslint-disable-next-line inkframe/direction -- Forwards the files that import it by this path.
export * from '../api/text-renderer';
