// esbuild gathers the imported styles into one file beside each bundle.
declare module '*.css';
